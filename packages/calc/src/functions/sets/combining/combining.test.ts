import { describe, expect, test } from 'vitest';
import { expectScalarError, scalar, values } from '../../../../test/harness.ts';
import { setRules } from '../../../../test/set-rules.ts';

const [BIKES, GEAR, PARTS] = ['[Product].[Bikes]', '[Product].[Gear]', '[Product].[Parts]'];
const YEARS = '[Time].[Year].Members';

describe('Crossjoin', () =>
  setRules([
    [
      'the last set varies fastest',
      `Crossjoin(${YEARS}, {${GEAR}, ${BIKES}})`,
      '2023, Gear | 2023, Bikes | 2024, Gear | 2024, Bikes',
    ],
    [
      'it takes any number of sets',
      `Crossjoin(${YEARS}, ${GEAR}, [Store].[Spain])`,
      '2023, Gear, Spain | 2024, Gear, Spain',
    ],
    ['* joins members where a set is due', `${GEAR} * [Store].[Spain]`, 'Gear, Spain'],
    ['sets in parentheses are joined', `(${YEARS}, ${GEAR})`, '2023, Gear | 2024, Gear'],
    ['an empty factor empties it', `Crossjoin(${YEARS}, {})`, ''],
    ['a hierarchy may not occur twice', `«Crossjoin(${GEAR}, ${BIKES})»`, 'MDX_DUPLICATE_HIERARCHY'],
  ]));

describe('Union and Distinct', () =>
  setRules([
    ['first occurrences stay', `Union({${GEAR}, ${GEAR}}, {${BIKES}, ${GEAR}})`, 'Gear | Bikes'],
    ['ALL keeps duplicates', `Union(${GEAR}, ${GEAR}, ALL)`, 'Gear | Gear'],
    ['it takes any number of sets', `Union(${GEAR}, ${PARTS}, ${GEAR}, ${BIKES})`, 'Gear | Parts | Bikes'],
    ['and a flag after them', `Union(${GEAR}, ${PARTS}, ${GEAR}, all)`, 'Gear | Parts | Gear'],
    ['a flag may not stand between sets', `Union(${GEAR}, ${PARTS}, «ALL», ${GEAR})`, 'MDX_ARGUMENT_TYPE'],
    ['+ is Union', `{${GEAR}} + [Product].Children`, 'Gear | Bikes | Parts'],
    ['the hierarchies must agree', `Union(${GEAR}, «${YEARS}»)`, 'MDX_HIERARCHY_MISMATCH'],
    [
      'it is held to the limit on tuples',
      `Union(${GEAR}, ${PARTS}, ${BIKES})`,
      'LIMIT_TUPLES',
      { settings: { maxTuples: 2 } },
    ],
    [
      'members of one name are not duplicates',
      'Distinct({[Time].[2023].[Q1], [Time].[2024].[Q1], [Time].[2023].[Q1]})',
      'Q1 | Q1',
    ],
    ['Distinct of a crossjoin', `Distinct({${GEAR}, ${GEAR}} * ${YEARS})`, 'Gear, 2023 | Gear, 2024'],
  ]));

describe('Intersect and Except', () => {
  setRules([
    ['Intersect follows the first set', `Intersect({${PARTS}, ${GEAR}, ${PARTS}}, [Product].Children)`, 'Parts | Gear'],
    [
      'with ALL it keeps the duplicates of that set',
      `Intersect({${PARTS}, ${PARTS}, ${GEAR}}, {${PARTS}, ${GEAR}, ${GEAR}}, ALL)`,
      'Parts | Parts | Gear',
    ],
    [
      'tuples match as a whole',
      `Intersect(${YEARS} * ${GEAR}, {([Time].[2024], ${GEAR}), ([Time].[2023], ${BIKES})})`,
      '2024, Gear',
    ],
    [
      'Except removes every occurrence, and duplicates',
      `Except({${GEAR}, ${PARTS}, ${GEAR}, ${PARTS}}, ${GEAR})`,
      'Parts',
    ],
    ['with ALL it keeps duplicates', `Except({${GEAR}, ${PARTS}, ${PARTS}}, ${GEAR}, ALL)`, 'Parts | Parts'],
    ['- is Except', `[Product].Children - ${GEAR}`, 'Bikes | Parts'],
    [
      '- before a set is the rest of its level',
      '{-{[Store].[Norway].[Oslo], [Store].[France].[Lyon]}}',
      'Paris | Bergen | Madrid',
    ],
    ['Intersect refuses other hierarchies', `Intersect(${GEAR}, «${YEARS}»)`, 'MDX_HIERARCHY_MISMATCH'],
    ['Except refuses other hierarchies', `Except(${GEAR}, «${YEARS}»)`, 'MDX_HIERARCHY_MISMATCH'],
  ]);

  test.each([
    { rule: '- before a member negates its value', mdx: `-${GEAR}`, value: -2 },
    { rule: '- between members subtracts', mdx: `${BIKES} - ${GEAR}`, value: 2 },
    { rule: '+ between members adds', mdx: `${BIKES} + ${GEAR}`, value: 6 },
  ])('$rule', async ({ mdx, value }) => expect(await scalar(mdx)).toBe(value));
});

describe('Extract', () =>
  setRules([
    ['it removes duplicates', `Extract(${YEARS} * {${GEAR}, ${BIKES}}, [Product])`, 'Gear | Bikes'],
    [
      'hierarchies come in the order given',
      `Extract(${YEARS} * ${GEAR} * [Store].[Spain], [Store], [Time])`,
      'Spain, 2023 | Spain, 2024',
    ],
    ['an absent hierarchy is refused', `Extract(${YEARS}, [Product])`, 'MDX_HIERARCHY_MISMATCH'],
    ['so is one that is computed', `Extract(${YEARS}, «[Time].[2024].Hierarchy»)`, 'MDX_ARGUMENT_TYPE'],
    ['a repeated one is refused', `Extract(${YEARS}, [Time], [Time])`, 'MDX_DUPLICATE_HIERARCHY'],
  ]));

describe('Generate', () => {
  setRules([
    [
      'the body sees each tuple',
      `Generate({${GEAR}, ${PARTS}}, [Product].CurrentMember.Children)`,
      'Helmet | Lock | Chain',
    ],
    ['duplicates go', `Generate(${GEAR}.Children, [Product].CurrentMember.Parent)`, 'Gear'],
    ['ALL keeps them', `Generate(${GEAR}.Children, [Product].CurrentMember.Parent, ALL)`, 'Gear | Gear'],
    [
      'the best of each group',
      `Generate(${YEARS}, [Time].CurrentMember * TopCount([Product].[Item].Members, 1, [Measures].[Units]))`,
      '2023, Mountain | 2024, Helmet',
    ],
    [
      'a named set is not evaluated again',
      `Generate({${GEAR}, ${PARTS}}, [Below])`,
      'Bikes | Gear | Parts',
      { with: 'SET [Below] AS [Product].CurrentMember.Children' },
    ],
  ]);

  test.each([
    { rule: 'texts are joined', args: '[Product].CurrentMember.Name', text: 'BikesGearParts' },
    { rule: 'a separator sees the tuple after it', args: '"-", [Product].CurrentMember.Name', text: '-Gear-Parts-' },
  ])('$rule', async ({ args, text }) => expect(await scalar(`Generate([Product].Children, ${args})`)).toBe(text));

  test('a text is held to its limit', () =>
    expectScalarError('Generate([Product].Children, "abc")', 'LIMIT_STRING_LENGTH', {
      settings: { maxStringLength: 8 },
    }));

  test('it follows the cell in hierarchies that its set lacks', async () => {
    const formula = `Generate({${GEAR}}, [Time].CurrentMember.Name)`;
    expect(
      await values(`WITH MEMBER [Measures].[X] AS ${formula} SELECT ${YEARS} ON 0 FROM Shop WHERE [Measures].[X]`),
    ).toEqual(['2023', '2024']);
  });
});
