import { describe, expect, test } from 'vitest';
import { scalar } from '../../../../test/harness.ts';
import { setRules } from '../../../../test/set-rules.ts';

describe('StrToSet', () =>
  setRules([
    ['reads a list of members', 'StrToSet("{[Store].[Spain], Store.Norway.Oslo}", [Store])', 'Spain | Oslo'],
    ['reads one bare name', 'StrToSet("[Store].[Spain]", [Store])', 'Spain'],
    ['reads the empty list', 'StrToSet("{}", [Store])', ''],
    ['reads tuples', 'StrToSet("{([Store].[Spain], [Time].[2024])}", [Store], [Time])', 'Spain, 2024'],
    [
      'skips an unknown member when the settings allow',
      'StrToSet("{[Store].[Peru], [Store].[Spain]}", [Store])',
      'Spain',
      { settings: { ignoreInvalidMembersDuringQuery: true } },
    ],
    ['else refuses it, at the argument', 'StrToSet(«"{[Store].[Peru]}"», [Store])', 'MDX_UNKNOWN_MEMBER'],
    ['refuses a member of another hierarchy', 'StrToSet("{[Time].[2024]}", [Store])', 'MDX_HIERARCHY_MISMATCH'],
    ['refuses NULL', 'StrToSet(«NULL», [Store])', 'MDX_ARGUMENT_VALUE'],
    ['refuses an expression beside a hierarchy', 'StrToSet("Head([Store].Children)", [Store])', 'MDX_ARGUMENT_VALUE'],
    ['and beside CONSTRAINED', 'StrToSet("Head([Store].Children)", CONSTRAINED)', 'MDX_ARGUMENT_VALUE'],
    ['CONSTRAINED reads names', 'StrToSet("{[Store].[Spain]}", CONSTRAINED)', 'Spain'],
    [
      'alone, it reads an expression in the context',
      'Generate([Store].Children, StrToSet("Tail([Store].CurrentMember.Children)"))',
      'Paris | Oslo | Madrid',
    ],
  ]));

describe('SetToStr', () =>
  test.each([
    { rule: 'writes members', set: '[Time].[Year].Members', text: '{[Time].[2023], [Time].[2024]}' },
    { rule: 'writes tuples', set: '[Time].[2024] * [Store].[Spain]', text: '{([Time].[2024], [Store].[Spain])}' },
    { rule: 'writes the empty set', set: '{}', text: '{}' },
  ])('$rule', async ({ set, text }) => expect(await scalar(`SetToStr(${set})`)).toBe(text)));
