import { describe, expect, test } from 'vitest';
import { errorOf } from '../../test/helpers.ts';
import {
  drillDown,
  drillUp,
  parseExpression,
  parseStatement,
  print,
  rewrite,
  slice,
  sortAxis,
  swapAxes,
  toggleNonEmpty,
  topN,
  walk,
} from '../index.ts';

describe('changing an axis', () => {
  test.each([
    ['drills down on a member', 's', drillDown, { member: '[a].[b]' }, 'DrilldownMember(s, {[a].[b]})'],
    ['drills down a level', 's', drillDown, {}, 'DrilldownLevel(s)'],
    ['drills up on a set', 's', drillUp, { member: parseExpression('{a, b}') }, 'DrillupMember(s, {a, b})'],
    ['drills up a level', 's', drillUp, {}, 'DrillupLevel(s)'],
    ['drills inside a sort', 'Order(s, m)', drillDown, {}, 'Order(DrilldownLevel(s), m)'],
    ['sorts within the hierarchy', 's', sortAxis, { by: 'm' }, 'Order(s, m, ASC)'],
    ['sorts across it', 's', sortAxis, { by: 'm', descending: true, breakHierarchy: true }, 'Order(s, m, BDESC)'],
    ['replaces a sort', 'ORDER(s, n, BASC)', sortAxis, { by: 'm', descending: true }, 'Order(s, m, DESC)'],
    ['keeps the top', 's', topN, { count: 5, by: 'm' }, 'TopCount(s, 5, m)'],
    ['replaces a top', 'TopCount(s, 2, n)', topN, { count: 5, by: 'm', bottom: true }, 'BottomCount(s, 5, m)'],
    ['keeps the top inside a sort', 'Order(s, n)', topN, { count: 5, by: 'm' }, 'Order(TopCount(s, 5, m), n)'],
    ['turns NON EMPTY on', 's', toggleNonEmpty, {}, 'NON EMPTY s'],
    ['turns NON EMPTY off', 'NON EMPTY s', toggleNonEmpty, {}, 's'],
    ['sets NON EMPTY', 'NON EMPTY s', toggleNonEmpty, { nonEmpty: true }, 'NON EMPTY s'],
  ])('%s', (_rule, before, transform, options, after) => {
    const withRows = (rows) => `SELECT x ON COLUMNS, ${rows} ON ROWS FROM c`;
    const query = parseStatement(withRows(before));
    expect(print(transform(query, { axis: 1, ...options }))).toBe(withRows(after));
    expect(print(query)).toBe(withRows(before));
  });

  test('swaps axes with all that is on them', () => {
    const query = parseStatement('SELECT NON EMPTY a HAVING h ON 0, b ON 1, c ON 2 FROM x');
    expect(print(swapAxes(query))).toBe('SELECT b ON COLUMNS, NON EMPTY a HAVING h ON ROWS, c ON PAGES FROM x');
    expect(swapAxes(query, { axes: [2, 1] }).axes.map(({ expression }) => print(expression))).toEqual(['a', 'c', 'b']);
  });

  test.each([
    ['an axis that is not there', (query) => swapAxes(query), 'MDX_MISSING_AXIS'],
    ['a negative axis', (query) => drillUp(query, { axis: -1 }), 'MDX_MISSING_AXIS'],
    ['a fractional count', (query) => topN(query, { axis: 0, count: 1.5, by: 'm' }), 'MDX_INVALID_COUNT'],
    ['text that is more than an expression', (query) => sortAxis(query, { axis: 0, by: 'm) ON 0' }), 'MDX_SYNTAX'],
  ])('refuses %s', (_what, transform, code) => {
    expect(errorOf(() => transform(parseStatement('SELECT a ON 0 FROM c'))).code).toBe(code);
  });
});

describe('slice', () => {
  test.each([
    ['replaces the slicer', { by: ['a'] }, ' WHERE a'],
    ['crosses several filters', { by: ['a', '{b, c}'] }, ' WHERE Crossjoin({a}, {b, c})'],
    ['narrows the slicer', { by: ['a'], narrow: true }, ' WHERE Crossjoin({old}, {a})'],
    ['removes the slicer', { by: [] }, ''],
  ])('%s', (_rule, options, where) => {
    expect(print(slice(parseStatement('SELECT FROM c WHERE old'), options))).toBe(`SELECT FROM c${where}`);
  });
});

describe('walk and rewrite', () => {
  const everywhere =
    'DRILLTHROUGH WITH MEMBER m AS CASE 1 WHEN 2 THEN 3 ELSE 4 END, P = CAST(5 AS t) SET s AS 6 AS n ' +
    'SELECT f(7) HAVING 8 ON COLUMNS FROM (SELECT 9 ON COLUMNS FROM c) WHERE 10 RETURN 11';

  test.each([
    [everywhere, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]],
    ['CREATE SET c.s AS 1, P = 2', [1, 2]],
  ])('reach every expression of %s in order', (text, numbers) => {
    const tree = parseStatement(text);
    expect([...walk(tree)].flatMap((node) => (node.kind === 'number' ? node.value : []))).toEqual(numbers);
    const rewritten = rewrite(tree, (node) => (node.kind === 'number' ? parseExpression(`-${node.text}`) : node));
    expect(print(rewritten)).toBe(text.replace(/\d+/g, '-$&'));
    expect(print(tree)).toBe(text);
  });

  test('rewrite goes from the leaves up, and shares what it leaves alone', () => {
    const tree = parseExpression('f(1 + 2 + 3, g(a))');
    const folded = rewrite(tree, (node) =>
      node.name === '+' ? parseExpression(`${node.args[0].value + node.args[1].value}`) : node,
    );
    expect(print(folded)).toBe('f(6, g(a))');
    expect(folded.args[1]).toBe(tree.args[1]);
  });
});
