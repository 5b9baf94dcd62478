import { describe, expect, test } from 'vitest';
import { errorAt, textOf } from '../../test/helpers.ts';
import { parseStatement, print, walk } from '../index.ts';

describe('statements', () => {
  test.each([
    ['a query needs no axis', 'select from c;', 'SELECT FROM c'],
    [
      'axes come in any order and spelling',
      'SELECT c ON AXIS(2), f ON 5, b ON rows, a ON 0, e ON Sections, d ON 3 FROM x',
      'SELECT a ON COLUMNS, b ON ROWS, c ON PAGES, d ON CHAPTERS, e ON SECTIONS, f ON AXIS(5) FROM x',
    ],
    [
      'an axis takes NON EMPTY, HAVING and properties',
      'select non empty a having b > 1 properties p, [q].r on 0 from c properties value',
      'SELECT NON EMPTY a HAVING b > 1 DIMENSION PROPERTIES p, [q].r ON COLUMNS FROM c CELL PROPERTIES value',
    ],
    [
      'subselects nest and have slicers',
      'select from (select a on 0 from (select from c) where b) where d',
      'SELECT FROM (SELECT a ON COLUMNS FROM (SELECT FROM c) WHERE b) WHERE d',
    ],
    [
      'a subselect may be NON VISUAL',
      'select from non visual (select from c)',
      'SELECT FROM NON VISUAL (SELECT FROM c)',
    ],
    [
      'only a formula in single quotes is parsed again',
      `WITH MEMBER a AS '6*''7''', P = '6*7' CALCULATED MEMBER b AS "6*7" SET s AS ('6*7') SELECT FROM c`,
      'WITH MEMBER a AS 6 * "7", P = "6*7" MEMBER b AS "6*7" SET s AS ("6*7") SELECT FROM c',
    ],
    [
      'DRILLTHROUGH takes limits and columns',
      'drillthrough maxrows 10 firstrowset 2 select from c return a, Name(b)',
      'DRILLTHROUGH MAXROWS 10 FIRSTROWSET 2 SELECT FROM c RETURN a, Name(b)',
    ],
    [
      'a subcube needs no parentheses',
      'CREATE SUBCUBE c AS NON VISUAL (SELECT a ON 0 FROM c)',
      'CREATE SUBCUBE c AS NON VISUAL SELECT a ON COLUMNS FROM c',
    ],
    ['a subcube is dropped by name', 'drop subcube [c]', 'DROP SUBCUBE [c]'],
    ['a cube may be called Subcube', 'CREATE Subcube MEMBER a AS 1', 'CREATE MEMBER Subcube.a AS 1'],
    [
      "Excel's properties may lack their dot",
      'SELECT a PROPERTIES [b]KEY0 ON 0 FROM c',
      'SELECT a DIMENSION PROPERTIES [b].KEY0 ON COLUMNS FROM c',
    ],
    [
      'CREATE may name the cube once',
      'create session [c] member a as 1 set b as {}',
      'CREATE MEMBER [c].a AS 1 SET [c].b AS {}',
    ],
    [
      'CREATE SET takes properties',
      "CREATE DYNAMIC SET c.s AS '{}', CAPTION = 'x'",
      'CREATE SET c.s AS {}, CAPTION = "x"',
    ],
    ['REFRESH names a cube', 'refresh cube [c]', 'REFRESH CUBE [c]'],
  ])('%s', (_rule, text, canonical) => {
    expect(print(parseStatement(text))).toBe(canonical);
  });

  test.each([
    ['[Orders].[Measures].[x]', 'Orders', '[Measures].[x]'],
    ['CurrentCube.[Measures].[x]', undefined, '[Measures].[x]'],
    ['[Measures].[x]', undefined, '[Measures].[x]'],
    ['[x]', undefined, '[x]'],
  ])('CREATE and DROP take the cube off %s', (written, cube, name) => {
    const created = parseStatement(`CREATE MEMBER ${written} AS 1`);
    const dropped = parseStatement(`DROP MEMBER ${written}`);
    expect([created.cube?.text, print(created.formulas[0].name)]).toEqual([cube, name]);
    expect([dropped.cube?.text, print(dropped.name)]).toEqual([cube, name]);
  });

  test('spans inside a quoted formula point into the statement', () => {
    const [formula] = parseStatement("WITH MEMBER a AS '''x'' || [it''s]' SELECT FROM c").formulas;
    expect([...walk(formula.expression)].map(({ span }) => textOf(span))).toEqual([
      "''x'' || [it''s]",
      "''x''",
      "[it''s]",
    ]);
  });

  test.each([
    ['«»', 'MDX_SYNTAX', 'Expected SELECT, WITH, DRILLTHROUGH, CREATE, DROP or REFRESH'],
    ['SELECT a ON 0 «b» ON 1 FROM c', 'MDX_SYNTAX', 'Expected "," or FROM'],
    ['SELECT a ON «0.5» FROM c', 'MDX_SYNTAX', 'Expected a whole number'],
    ['SELECT «a ON ROWS» FROM c', 'MDX_MISSING_AXIS', 'but not axis 0 (COLUMNS)'],
    ['SELECT a ON COLUMNS, «b ON 0» FROM c', 'MDX_DUPLICATE_AXIS', 'axis 0 (COLUMNS) twice'],
    ['SELECT FROM c WHERE («)»', 'MDX_SYNTAX', 'Expected an expression'],
    ['SELECT FROM c; «SELECT» FROM c', 'MDX_SYNTAX', 'Expected the end of the statement'],
    ['WITH «SELECT» FROM c', 'MDX_SYNTAX', 'Expected MEMBER or SET'],
    ["WITH MEMBER a AS '''x'' + «,»' SELECT FROM c", 'MDX_SYNTAX', 'Expected'],
    ['CREATE SET c.a AS {} SET «d».b AS {}', 'MDX_SYNTAX', 'one cube'],
    ['CREATE SESSION «CUBE» c', 'MDX_UNSUPPORTED_STATEMENT', 'CUBE is not available'],
  ])('refuses %j', (marked, code, message) => {
    expect(errorAt(parseStatement, marked)).toMatchObject({ code, message: expect.stringContaining(message) });
  });

  test.each([
    ['«selct» FROM c', 'SELECT'],
    ['SELECT a ON «COLUMN» FROM c', 'COLUMNS'],
    ['SELECT a ON 0 «FORM» c', 'FROM'],
    ['SELECT FROM c «WERE» a', 'WHERE'],
  ])('suggests the keyword for %j', (marked, keyword) => {
    expect(errorAt(parseStatement, marked).suggestions).toEqual([keyword]);
  });
});

test('a quoted formula may end in a closing bracket too many', () => {
  expect(parseStatement("WITH MEMBER a AS '(1 + 2))' SELECT FROM c")).toMatchObject({ formulas: [{ kind: 'member' }] });
});
