import { expect, test } from 'vitest';
import { toggleChoice } from './choices.ts';

/** The ancestors of `abc` are `a` and `ab`. */
const choice = (member) => ({
  member,
  caption: member,
  ancestors: [...member].slice(1).map((_, at) => member.slice(0, at + 1)),
});
const FAMILIES = { a: ['aa', 'ab'], ab: ['aba', 'abb'] };

test.each([
  { rule: 'adds a member', chosen: ['b'], click: 'aa', gives: ['b', 'aa'] },
  { rule: 'takes a member out', chosen: ['a', 'b'], click: 'a', gives: ['b'] },
  { rule: 'lets a parent stand for its descendants', chosen: ['aba', 'b'], click: 'a', gives: ['b', 'a'] },
  { rule: 'leaves the rest of a chosen ancestor', chosen: ['a'], click: 'aba', gives: ['aa', 'abb'] },
  { rule: 'narrows to the member where the rest is not known', chosen: ['b'], click: 'ba', gives: ['ba'] },
])('$rule', ({ chosen, click, gives }) => {
  const choices = toggleChoice(chosen.map(choice), choice(click), (member) => FAMILIES[member]?.map(choice));
  expect(choices.map(({ member }) => member)).toEqual(gives);
});
