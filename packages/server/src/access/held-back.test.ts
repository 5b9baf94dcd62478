import { expect, test } from 'vitest';
import { HeldBack } from './held-back.ts';
import { visitorOf } from './visitor.ts';

const free = {};
const bound = { roles: ['Oslo'] };

test.each([
  { rule: 'one who had no role stays', steps: [[free], [free, 'roles'], [free, 'engine']], isIn: true },
  { rule: 'one who gains a role stays', steps: [[free], [bound, 'roles']], isIn: true },
  { rule: 'one who loses their role waits', steps: [[bound], [free, 'roles'], [free, 'engine']], isIn: false },
  { rule: 'and is let in once it loads', steps: [[bound], [free, 'engine'], [free]], isIn: true },
  { rule: 'a newcomer waits for the catalog’s roles', steps: [[], [free, 'roles'], [free, 'roles']], isIn: false },
  { rule: 'but not for its schema', steps: [[], [free, 'roles'], [free, 'engine']], isIn: true },
])('$rule', ({ steps, isIn }) => {
  let heldBack;
  for (const [rights, outdated] of steps) {
    heldBack = new HeldBack(new Map(rights ? [['ada', rights]] : []), [{ name: 'Shop', outdated }], heldBack);
  }
  const { catalogs } = heldBack.apply(visitorOf('ada', steps.at(-1)[0], [{ name: 'Shop' }]));
  expect('Shop' in catalogs).toBe(isIn);
});
