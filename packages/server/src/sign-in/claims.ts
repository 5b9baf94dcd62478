/**
 * From what a provider says of someone to what they may see. With the grant
 *
 *     { when: { groups: 'customers' }, roles: ['Tenant'], attributes: { tenant: 'org' } }
 *
 * the claims `{ sub: 'ada', groups: ['customers'], org: 'acme' }` are Ada, with the role Tenant and the tenant acme.
 */
import type { Rights } from '../plan/rights.ts';
import type { ClaimRules, Grant } from '../plan/sign-in-config.ts';
import { Refused } from './refused.ts';

export type Claims = Readonly<Record<string, unknown>>;

export interface Claimant {
  readonly id: string;
  readonly name: string;
  readonly rights: Rights;
  /** Those that matched. */
  readonly grants: readonly Grant[];
}

/** @throws `Refused` if a claim is missing, or they have no role in any of the catalogs. */
export function claimantOf(claims: Claims, rules: ClaimRules, catalogNames: readonly string[]): Claimant {
  const id = `${rules.issuer} ${textAt(claims, 'sub')}`;
  const name = textAt(claims, rules.nameClaim ?? 'sub');
  const grants = rules.grants.filter(({ when = {} }) =>
    Object.entries(when).every(([path, wanted]) => sharedValues(claims, path, [wanted].flat()).length > 0),
  );
  const catalogs = catalogsOf(grants, catalogNames);
  if (Object.keys(catalogs).length === 0) throw new Refused('ACCESS_NO_ROLE', `The account ${name} has no role here.`);

  const sources = grants.flatMap(({ attributes = {} }) => Object.entries(attributes));
  const attributes = Object.fromEntries(sources.map(([attribute, path]) => [attribute, attributeAt(claims, path)]));
  const permissions = grants.flatMap(({ permissions = [] }) => permissions);
  return { id, name, rights: { catalogs, attributes, permissions }, grants };
}

/** The rights of one who matches these grants and no others. Named roles come before the default, as a user's do. */
export function catalogsOf(grants: readonly Grant[], catalogNames: readonly string[]): NonNullable<Rights['catalogs']> {
  return Object.fromEntries(
    catalogNames.flatMap((name) => {
      const opening = grants.filter(({ catalogs }) => catalogs === undefined || Object.hasOwn(catalogs, name));
      const roles = new Set(opening.flatMap(({ catalogs, roles }) => catalogs?.[name]?.roles ?? roles ?? []));
      if (roles.size > 0) return [[name, { roles: [...roles] }]];
      return opening.some(({ useDefaultRoles }) => useDefaultRoles) ? [[name, {}]] : [];
    }),
  );
}

/** Whether the rules read a claim that is not there. */
export function lacksAny(claims: Claims, rules: ClaimRules): boolean {
  return [...pathsReadWhole(rules), ...valuesTested(rules).keys()].some((path) => valueAt(claims, path) === undefined);
}

/** Only what the rules read, so that it fits in a cookie: of 200 groups, those that a grant names. */
export function claimsToKeep(claims: Claims, rules: ClaimRules): Claims {
  return Object.fromEntries([
    ...Array.from(valuesTested(rules), ([path, wanted]) => [path, sharedValues(claims, path, wanted)]),
    ...pathsReadWhole(rules).map((path) => [path, valueAt(claims, path)]),
  ]);
}

function pathsReadWhole({ nameClaim = 'sub', grants }: ClaimRules): string[] {
  return ['sub', nameClaim, ...grants.flatMap(({ attributes = {} }) => Object.values(attributes))];
}

function valuesTested({ grants }: ClaimRules): Map<string, unknown[]> {
  const tested = new Map<string, unknown[]>();
  for (const [path, wanted] of grants.flatMap(({ when = {} }) => Object.entries(when))) {
    tested.set(path, [...(tested.get(path) ?? []), wanted].flat());
  }
  return tested;
}

/** They are compared as text, since a value from the environment is text. */
function sharedValues(claims: Claims, path: string, wanted: readonly unknown[]): string[] {
  const value = valueAt(claims, path);
  const isSpaced = typeof value === 'string' && (path === 'scope' || path === 'scp');
  const held = new Set((isSpaced ? value.split(' ') : [value].flat()).filter(isPlain).map(String));
  return [...new Set(wanted.map(String))].filter((each) => held.has(each));
}

function textAt(claims: Claims, path: string): string {
  const value = valueAt(claims, path);
  if (isPlain(value)) return String(value);
  throw missing(path);
}

function attributeAt(claims: Claims, path: string): unknown {
  const value = valueAt(claims, path);
  if ([value].flat().every(isPlain)) return value;
  throw missing(path);
}

/** A number that JSON has rounded could be another tenant's. */
function isPlain(value: unknown): boolean {
  return (typeof value === 'string' && value !== '') || typeof value === 'boolean' || Number.isSafeInteger(value);
}

function valueAt(claims: Claims, path: string): unknown {
  // At some providers anyone can enter any address.
  if (path === 'email' && String(claims.email_verified) === 'false') return undefined;
  if (Object.hasOwn(claims, path)) return claims[path];
  let value: unknown = claims;
  for (const step of path.split('.')) {
    if (typeof value !== 'object' || value === null || !Object.hasOwn(value, step)) return undefined;
    value = Reflect.get(value, step);
  }
  return value;
}

function missing(path: string): Refused {
  return new Refused('ACCESS_MISSING_CLAIM', `The claim "${path}" is missing, unverified or of no use.`);
}
