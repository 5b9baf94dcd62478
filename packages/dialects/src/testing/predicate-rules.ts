import assert from 'node:assert/strict';
import type { Expression, Predicate } from '../statement/expression.ts';
import type { Relation } from '../statement/select.ts';
import type { SqlValue } from '../statement/value.ts';
import { column, compare, type Rule, range, utc, value } from './check.ts';
import { salesTable } from './sales.ts';

const [id, city, year, day] = [column('id'), column('city'), column('year'), column('day')];
const cities = (values: SqlValue[]): Predicate => ({ kind: 'in', operand: city, values });
const pairs = (tuples: SqlValue[][]): Predicate => ({ kind: 'inTuples', operands: [city, year], tuples });
const not = (operand: Predicate): Predicate => ({ kind: 'not', operand });
const otherPairs = (count: number): SqlValue[][] => range(count).map((n) => [`city ${n}`, n]);

/** The sales that agree in some columns with one of the sales of some ids. */
function like(sales: Relation, names: readonly string[], ids: SqlValue[]): Predicate {
  const other = (name: string): Expression => ({ kind: 'column', table: 'other', name });
  const select = {
    columns: names.map((name) => ({ expression: other(name) })),
    from: { ...sales, alias: 'other' },
    where: { kind: 'in', operand: other('id'), values: ids },
  } as const;
  return { kind: 'inSelect', operands: names.map((name) => column(name)), select };
}

/** Each gives a predicate, and the sales that satisfy it. */
const CASES: Readonly<Record<string, readonly [(sales: Relation) => Predicate, readonly number[]]>> = {
  '<> leaves out NULL': [() => compare(city, '<>', 'Oslo'), [3, 5]],
  '<> null means IS NOT NULL': [() => compare(city, '<>', null), [1, 2, 3, 5]],
  '<> a value that cannot fit holds for all but NULL': [() => compare(year, '<>', 'x'), [1, 2, 3, 4]],
  'a value may stand on the left': [() => ({ kind: 'compare', operator: '<', left: value('3'), right: id }), [4, 5]],
  'a fraction is ordered against integers': [() => compare(id, '<=', 2.6), [1, 2]],
  'a huge number is ordered against integers': [() => compare(year, '<', 1e15), [1, 2, 3, 4]],
  'noon is ordered against dates': [() => compare(day, '>=', utc('2024-05-01T12:00')), [3, 5]],
  'a value takes the type of raw SQL': [() => compare({ kind: 'sql', sql: '2 + 3' }, '=', '5'), [1, 2, 3, 4, 5]],
  'IS NULL': [() => ({ kind: 'isNull', operand: year }), [5]],
  'NOT IS NULL': [() => not({ kind: 'isNull', operand: year }), [1, 2, 3, 4]],
  'NOT keeps the rows with NULL': [() => not(cities(['Oslo'])), [3, 4, 5]],
  'an empty list matches nothing': [() => cities([]), []],
  'a null in a list matches NULL': [() => cities(['Lima', null]), [4, 5]],
  'tuples match whole': [
    () =>
      pairs([
        ['Oslo', 2023],
        ['Évry', '2024'],
        ['Lima', 2024],
      ]),
    [1, 3],
  ],
  'tuples may hold nulls': [
    () =>
      pairs([
        [null, 2024],
        ['Lima', null],
        [null, null],
      ]),
    [4, 5],
  ],
  'a hundred tuples': [() => pairs([...otherPairs(100), ['Oslo', 2024], [null, 2024]]), [2, 4]],
  'NOT of a hundred tuples': [() => not(pairs([...otherPairs(100), ['Oslo', 2024]])), [1, 3, 4, 5]],
  '100,000 values': [() => cities([...range(100_000).map((n) => `it's \\${n}`), 'Évry', null]), [3, 4]],
  '100,000 tuples': [() => pairs([...otherPairs(100_000), ['Oslo', 2024], ['Lima', null]]), [2, 5]],
  'the rows of a query match, but for NULL': [(sales) => like(sales, ['city'], [1, 4]), [1, 2]],
  'the rows of a query match whole': [(sales) => like(sales, ['city', 'year'], [1, 3]), [1, 3]],
  'text equals whatever its case': [() => ({ kind: 'equalsIgnoringCase', operand: city, text: 'éVRY' }), [3]],
  'text that ignores case is no pattern': [() => ({ kind: 'equalsIgnoringCase', operand: city, text: 'O%' }), []],
  'text contains a part whatever its case': [() => ({ kind: 'containsIgnoringCase', operand: city, text: 'éVR' }), [3]],
  'text contains itself': [() => ({ kind: 'containsIgnoringCase', operand: city, text: 'évry' }), [3]],
  'a part of a text is no pattern': [() => ({ kind: 'containsIgnoringCase', operand: city, text: 'é_r' }), []],
  'a number equals its text': [() => ({ kind: 'equalsIgnoringCase', operand: year, text: '2023' }), [1]],
  'an empty AND is true': [() => ({ kind: 'and', operands: [] }), [1, 2, 3, 4, 5]],
  'an empty OR is false': [() => ({ kind: 'or', operands: [] }), []],
  'raw SQL keeps its precedence, and may end in a comment': [
    () => ({ kind: 'and', operands: [{ kind: 'sql', sql: '1 = 1 or 1 = 0 -- why?' }, compare(id, '=', 2)] }),
    [2],
  ],
  'OR nested 10,000 deep': [
    () =>
      range(10_000)
        .map((n) => compare(id, '=', n + 4))
        .reduce((left, right) => ({ kind: 'or', operands: [left, right] })),
    [4, 5],
  ],
};

export const predicateRules: readonly Rule[] = Object.entries(CASES).map(([rule, [predicate, ids]]) => ({
  rule,
  async check(bench) {
    const sales = await salesTable(bench);
    assert.deepEqual(await bench.ids(sales, predicate(sales)), ids);
  },
}));
