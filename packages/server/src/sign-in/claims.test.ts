import { expect, test } from 'vitest';
import { claimantOf, claimsToKeep } from './claims.ts';

const north = { when: { groups: 'north' }, roles: ['Oslo'] };
const tenant = { roles: ['Tenant'], attributes: { tenant: 'org' } };
const inBoth = (...roles) => ({ catalogs: { A: { roles }, B: { roles } } });
const asTenant = (tenant) => ({ ...inBoth('Tenant'), attributes: { tenant } });

function outcome(claims, rules) {
  try {
    return claimantOf(claims, rules, ['A', 'B']).rights;
  } catch (error) {
    return error.code;
  }
}

test.each([
  ['a list has the value', { groups: ['x', 'north'] }, [north], inBoth('Oslo')],
  ['a text is the value', { groups: 'north' }, [north], inBoth('Oslo')],
  ['a part of a text is not', { groups: 'far north' }, [north], 'ACCESS_NO_ROLE'],
  ['but scopes are parted by spaces', { scope: 'a b' }, [{ ...north, when: { scope: 'b' } }], inBoth('Oslo')],
  ['a missing claim matches nothing', {}, [{ ...north, when: { groups: 'undefined' } }], 'ACCESS_NO_ROLE'],
  ['any of several values', { n: 2 }, [{ ...north, when: { n: ['1', '2'] } }], inBoth('Oslo')],
  ['all of several claims', { groups: 'north' }, [{ ...north, when: { groups: 'north', n: 1 } }], 'ACCESS_NO_ROLE'],
  ['a path', { realm: { roles: ['r'] } }, [{ ...north, when: { 'realm.roles': 'r' } }], inBoth('Oslo')],
  ['a name with dots', { 'https://a.test/r': 'r' }, [{ ...north, when: { 'https://a.test/r': 'r' } }], inBoth('Oslo')],
  ['no inherited property', {}, [{ ...north, when: { 'constructor.name': 'Object' } }], 'ACCESS_NO_ROLE'],
  ['grants unite', { groups: 'north' }, [north, { roles: ['Rome', 'Oslo'] }], inBoth('Oslo', 'Rome')],
  [
    'a grant keeps to its catalogs',
    {},
    [{ catalogs: { B: { roles: ['Rome'] } } }],
    { catalogs: { B: { roles: ['Rome'] } } },
  ],
  ['permissions are no role', {}, [{ permissions: ['sql'] }], 'ACCESS_NO_ROLE'],
  [
    'but add to one',
    { groups: 'north' },
    [north, { permissions: ['sql'] }],
    { ...inBoth('Oslo'), permissions: ['sql'] },
  ],
  ['default roles only on request', {}, [{ useDefaultRoles: true, catalogs: { A: {} } }], { catalogs: { A: {} } }],
  ['named roles come before them', { groups: 'north' }, [{ useDefaultRoles: true }, north], inBoth('Oslo')],
  ['an attribute', { org: 'acme' }, [tenant], asTenant('acme')],
  ['a list of none stays one', { org: [] }, [tenant], asTenant([])],
  ['a missing attribute', {}, [tenant], 'ACCESS_MISSING_CLAIM'],
  ['a null one', { org: [null] }, [tenant], 'ACCESS_MISSING_CLAIM'],
  ['an empty one', { org: '' }, [tenant], 'ACCESS_MISSING_CLAIM'],
  ['an object', { org: { id: 1 } }, [tenant], 'ACCESS_MISSING_CLAIM'],
  ['a number that was rounded', { org: 2 ** 53 }, [tenant], 'ACCESS_MISSING_CLAIM'],
  ['no subject', { sub: undefined, groups: 'north' }, [north], 'ACCESS_MISSING_CLAIM'],
  [
    'an unverified address',
    { email: 'a@b', email_verified: false },
    [{ ...north, when: { email: 'a@b' } }],
    'ACCESS_NO_ROLE',
  ],
])('%s', (_, given, grants, gives) => {
  const [claims, rules] = [
    { sub: 'ada', ...given },
    { issuer: 'i', grants },
  ];
  const expected = typeof gives === 'string' ? gives : { attributes: {}, permissions: [], ...gives };
  expect(outcome(claims, rules)).toEqual(expected);
  // A session decides the same from what it keeps.
  expect(outcome(JSON.parse(JSON.stringify(claimsToKeep(claims, rules))), rules)).toEqual(expected);
});
