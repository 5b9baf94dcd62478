import { expect, test } from 'vitest';
import { toggleChoice } from './choices.ts';

/** The ancestors of `abc` are `a` and `ab`. */
const choice = (member) => ({
  member,
  caption: member,
  ancestors: [...member].slice(1).map((_, at) => member.slice(0, at + 1)),
});

/** A minus marks an exception. */
const ticksOf = (marks) => ({
  choices: marks.filter((mark) => mark[0] !== '-').map(choice),
  exceptions: marks.filter((mark) => mark[0] === '-').map((mark) => choice(mark.slice(1))),
});

test.each([
  { rule: 'adds a member', marks: ['b'], click: 'aa', gives: ['b', 'aa'] },
  { rule: 'takes a member out', marks: ['a', 'b'], click: 'a', gives: ['b'] },
  { rule: 'lets a parent stand for its descendants', marks: ['aba', 'b'], click: 'a', gives: ['b', 'a'] },
  { rule: 'leaves the rest of a chosen ancestor', marks: ['a'], click: 'aba', gives: ['a', '-aba'] },
  { rule: 'takes an exception back', marks: ['a', '-ab'], click: 'ab', gives: ['a'] },
  { rule: 'ticks a part of an exception', marks: ['a', '-ab'], click: 'aba', gives: ['a', 'aba', '-ab'] },
  { rule: 'ticks all of what was ticked in part', marks: ['a', '-ab', 'aba'], click: 'a', gives: ['a'] },
])('$rule', ({ marks, click, gives }) => {
  expect(toggleChoice(ticksOf(marks), choice(click))).toEqual(ticksOf(gives));
});
