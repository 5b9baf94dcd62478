import { describe, expect, test } from 'vitest';
import { errorAt } from '../../test/helpers.ts';
import { formatMdx } from '../index.ts';

describe('formatMdx', () => {
  test.each([
    {
      rule: 'starts a line with each clause, formula and axis',
      text: 'with set s as{a,b}select non empty s on rows,- x . f ( 1 )on axis (0)from(select from c)where(a)',
      lines: [
        'WITH',
        '  SET s AS {a, b}',
        'SELECT',
        '  NON EMPTY s ON ROWS,',
        '  -x.f(1) ON AXIS(0)',
        'FROM (',
        '  SELECT',
        '  FROM c',
        ')',
        'WHERE (a)',
      ],
    },
    {
      rule: 'opens the outermost brackets first, and counts what follows them',
      text: 'select Union({first}, {second}) on columns from c',
      lines: ['SELECT', '  Union(', '    {first}, {second}', '  ) ON COLUMNS', 'FROM c'],
    },
    {
      rule: 'breaks before the loosest operators',
      text: 'create member m as price * quantity + freight * weight, P = 1',
      lines: ['CREATE MEMBER m AS', '  price * quantity', '    + freight * weight,', '  P = 1'],
    },
    {
      rule: 'gives each branch of a long CASE a line',
      text: 'create member m as case x when 1 then "one" else "many" end',
      lines: ['CREATE MEMBER m AS', '  CASE x', '    WHEN 1 THEN "one"', '    ELSE "many"', '  END'],
    },
    {
      rule: 'keeps quotes, libraries and comments in a formula',
      text: "create set s as 'L!f(/*a*/''b'')'",
      lines: ['CREATE SET s AS', "  'L!f( /*a*/ ''b'')'"],
      width: 24,
    },
    {
      rule: 'keeps comments beside or above what they describe',
      text: '-- title\n\n\nselect {a, -- first\nb\n// , c\n} on 0 from c',
      lines: ['-- title', '', 'SELECT', '  {', '    a, -- first', '    b', '    // , c', '  } ON 0', 'FROM c'],
    },
    {
      rule: 'puts an empty line between statements',
      text: 'drop set a; -- one\n-- two\nrefresh cube c;\n-- end',
      lines: ['DROP SET a; -- one', '', '-- two', 'REFRESH CUBE c;', '', '-- end'],
    },
    { rule: 'keeps a file of comments', text: '/* a */', lines: ['/* a */'] },
    { rule: 'leaves an empty file empty', text: ' \n', lines: [] },
  ])('$rule', ({ text, lines, width = 32 }) => {
    expect(formatMdx(text, { width })).toBe(lines.map((line) => `${line}\n`).join(''));
  });

  test('keeps Windows line ends', () => {
    expect(formatMdx('select -- a\r\nfrom c')).toBe('SELECT -- a\r\nFROM c\r\n');
  });

  test('points into the whole file', () => {
    expect(errorAt(formatMdx, 'SELECT FROM c;\nSELECT FROM c\n«SELECT» FROM c').line).toBe(3);
  });
});
