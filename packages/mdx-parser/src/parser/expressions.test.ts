import { describe, expect, test } from 'vitest';
import { errorAt, shapeOf, textOf } from '../../test/helpers.ts';
import { parseExpression, walk } from '../index.ts';

describe('expressions', () => {
  test.each([
    ['a product binds tighter than a sum', 'a + b * c', '(+ a (* b c))'],
    ['operators of one rank go left to right', 'a - b || c + d', '(+ (|| (- a b) c) d)'],
    ['a power binds tighter than a product', 'a * b ^ c ^ d', '(* a (^ (^ b c) d))'],
    ['a sign binds tightest', '-a ^ -b', '(^ (- a) (- b))'],
    ['a dot binds tighter than a sign', '-f(a).Value', '(- (Value (f a)))'],
    ['comparisons chain', 'a < b = c + d', '(= (< a b) (+ c d))'],
    ['NOT is looser than a comparison', 'not a = b and c', '(AND (NOT (= a b)) c)'],
    ['OR, XOR and the colon share a rank', 'a OR b : c xor d AND e', '(XOR (: (OR a b) c) (AND d e))'],
    ['AS is loosest', 'a : b AS c', '(AS (: a b) c)'],
    ['IN and MATCHES can be negated', 'a not in b AND c Not Matches d', '(AND (NOT IN a b) (NOT MATCHES c d))'],
    ['IS takes NULL, EMPTY or an operand', 'a IS NULL OR b is empty IS c', '(OR (IS NULL a) (IS (IS EMPTY b) c))'],
    ['EXISTING takes a whole crossjoin', 'Existing a * b', '(EXISTING (* a b))'],
    ['EXISTING may follow an operator', 'a * EXISTING b - c', '(- (* a (EXISTING b)) c)'],
    ['Existing and Having are still names', 'Existing.Members + Having', '(+ Existing.Members Having)'],
    ['properties of a name stay in the identifier', '[a].CurrentMember.Name', '[a].CurrentMember.Name'],
    ['the last segment before arguments is a method', 'a.b.Lag(1)', '(Lag a.b 1)'],
    ['properties and methods follow a call', '{a}.Item(0).Dimension', '(Dimension (Item ({} a) 0))'],
    ['a library is dropped', 'VBA!Abs(1)', '(Abs 1)'],
    ['arguments may be left out', 'f(, a, , )', '(f _ a _ _)'],
    ['a call may have no arguments', 'Now()', '(Now)'],
    ['parentheses are kept', '((a), b)', '(() (() a) b)'],
    ['a parameter is a ParamRef', '@Year + @[a b]', '(+ (ParamRef "Year") (ParamRef "a b"))'],
    ['comments may surround a dot', 'a /* x */ . -- y\r b // z', 'a.b'],
    ['comments nest', '1 /* a /* b */ + 2 */ + 3', '(+ 1 3)'],
    ['a comment that never balances ends at its first closer', '1 /* a /* b */ + 2 /* c */', '(+ 1 2)'],
    ['comment marks are plain in names and strings', '[--] + "/*"', '(+ [--] "/*")'],
    ['a byte-order mark and a no-break space are white space', '\ufeffa\u00a0+ b', '(+ a b)'],
  ])('%s', (_rule, text, shape) => {
    expect(shapeOf(text)).toBe(shape);
  });

  test.each([
    ['a number keeps its digits', '012.50', { kind: 'number', value: 12.5, text: '012.50' }],
    ['a number may end in a point', '7.', { value: 7 }],
    ['a number may start with a point and have an exponent', '.25E-1', { value: 0.025 }],
    ['only the delimiter of a string is escaped', `'a''b""\\\n'`, { kind: 'string', value: `a'b""\\\n` }],
    ['NULL is a literal', 'null', { kind: 'null' }],
    ['TRUE is a name', 'TRUE', { kind: 'identifier' }],
    ['a doubled bracket is one', '[ a]]b[]', { segments: [{ text: ' a]b[', quoted: true }] }],
    ['a word may be in any script', '売上.$Größe_1', { segments: [{ text: '売上' }, { text: '$Größe_1' }] }],
    ['a key may be compound', 'a.&[1]&b', { segments: [{}, { kind: 'key', parts: [{ text: '1' }, { text: 'b' }] }] }],
    ['CAST names a type', 'Cast(1 + 2 AS String)', { kind: 'cast', operand: { name: '+' }, type: { text: 'String' } }],
    [
      'CASE has a subject, branches and a default',
      'CASE 1 WHEN 2 THEN 3 ELSE 4 END',
      { subject: { value: 1 }, branches: [{ when: { value: 2 }, result: { value: 3 } }], otherwise: { value: 4 } },
    ],
  ])('%s', (_rule, text, tree) => {
    expect(parseExpression(text)).toMatchObject(tree);
  });

  test('each node spans its own text', () => {
    const nodes = [...walk(parseExpression(' a.b.Lag( 1 ) not in { -c } '))];
    expect(nodes.map(({ span }) => textOf(span)).join('|')).toBe(
      'a.b.Lag( 1 ) not in { -c }|a.b.Lag( 1 )|a.b|1|{ -c }|-c|c',
    );
    expect(nodes.flatMap(({ nameSpan }) => (nameSpan ? textOf(nameSpan) : []))).toEqual(['not in', 'Lag', '{', '-']);
  });

  test.each([
    ['1 +«»', 'Expected an expression, but found the end of the text.'],
    ['{a «b»}', 'Expected "," or "}", but found b.'],
    ['{a,«}»', 'Expected an expression, but found "}".'],
    ['(«)»', 'Expected an expression'],
    ['a.«OR»', 'a keyword needs brackets: [OR]'],
    ['Time«.2024»', 'starts with a digit needs brackets'],
    ['1 = «NOT» a', 'Expected an expression'],
    ['a IS NULL «+» 1', 'Expected the end of the expression'],
    ['a «!»= b', 'is written <>'],
    ['a «&» b', 'joined with ||'],
    ['«“»a”', 'U+201C. Strings take straight quotes.'],
    ['CASE a «ELSE» b END', 'Expected WHEN'],
    ['CASE WHEN a THEN b«»', 'Expected WHEN, ELSE or END'],
    ['Lib!f«»', 'Expected "("'],
    ['«[a]] +»\n[b]', 'no closing ] on its line'],
    ['a + «"b""»', 'no closing "'],
    ['a «/*/ b»', 'no closing */'],
  ])('refuses %j', (marked, message) => {
    expect(errorAt(parseExpression, marked)).toMatchObject({
      code: 'MDX_SYNTAX',
      message: expect.stringContaining(message),
    });
  });
});
