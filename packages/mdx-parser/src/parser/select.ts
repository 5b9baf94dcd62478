import type { Role } from '../lexer/token.ts';
import { AXIS_NAMES } from '../lexer/words.ts';
import { MdxError } from '../mdx-error.ts';
import type { AxisClause, Formula, Identifier, NameSegment, SelectStatement } from '../syntax-tree.ts';
import type { Cursor } from './cursor.ts';
import { readExpression } from './expressions.ts';
import { readFormulas } from './formulas.ts';
import { readIdentifier, readName } from './names.ts';

const AFTER_FROM = ['WHERE', 'CELL', 'PROPERTIES', 'RETURN', ')', ';'];

/** Excel writes these straight after a level, with no dot: `[Date].[Day]MEMBER_VALUE`. */
const UNDOTTED_PROPERTY = /^(KEY\d+|NAME|MEMBER_VALUE)$/i;

export function readSelect(cursor: Cursor): SelectStatement {
  const { start } = cursor.token;
  const formulas = cursor.accept('WITH', 'clause') ? readFormulas(cursor, 'WITH') : [];
  return readFromSelectKeyword(cursor, start, formulas);
}

export function readWholeNumber(cursor: Cursor): number {
  const value = Number(cursor.token.text);
  if (cursor.token.kind !== 'number' || !Number.isSafeInteger(value)) throw cursor.unexpected('a whole number');
  cursor.take();
  return value;
}

export function readCommaSeparated<Item>(cursor: Cursor, readItem: (cursor: Cursor) => Item, role?: Role): Item[] {
  const items = [readItem(cursor)];
  while (cursor.accept(',', role)) items.push(readItem(cursor));
  return items;
}

function readFromSelectKeyword(cursor: Cursor, start: number, formulas: readonly Formula[]): SelectStatement {
  cursor.expect('SELECT', 'clause');
  const axes = cursor.at('FROM') ? [] : readCommaSeparated(cursor, readAxis, 'next-axis');
  cursor.expect('FROM', 'clause');
  const from = readFrom(cursor);
  const slicer = cursor.accept('WHERE', 'clause') ? readExpression(cursor) : undefined;
  const cellProperties = readProperties(cursor, 'CELL');
  const span = cursor.spanFrom(start);
  return { kind: 'select', formulas, axes: inOrder(axes), from, ...(slicer && { slicer }), cellProperties, span };
}

function readFrom(cursor: Cursor): NameSegment | SelectStatement {
  if (cursor.at('NON') || cursor.at('(')) return readSubselect(cursor, { needsParentheses: true });
  const { currentCube, token } = cursor;
  const isLeftOut = token.kind === 'end' || AFTER_FROM.some((symbol) => cursor.at(symbol));
  if (currentCube === undefined || !isLeftOut) return readName(cursor);
  return { kind: 'name', text: currentCube, quoted: true };
}

export function readSubselect(cursor: Cursor, { needsParentheses }: { needsParentheses: boolean }): SelectStatement {
  const nonVisual = cursor.skip('NON');
  if (nonVisual) cursor.expect('VISUAL');
  const isEnclosed = needsParentheses || cursor.at('(');
  cursor.enter();
  if (isEnclosed) cursor.expect('(');
  const subselect = readFromSelectKeyword(cursor, cursor.token.start, []);
  if (isEnclosed) cursor.expect(')');
  cursor.leave();
  return nonVisual ? { ...subselect, nonVisual } : subselect;
}

function readAxis(cursor: Cursor): AxisClause {
  const { start } = cursor.token;
  const nonEmpty = cursor.skip('NON');
  if (nonEmpty) cursor.expect('EMPTY');
  const expression = readExpression(cursor);
  const having = cursor.skip('HAVING', 'subclause') ? readExpression(cursor) : undefined;
  const properties = readProperties(cursor, 'DIMENSION');
  cursor.expect('ON');
  const ordinal = readAxisOrdinal(cursor);
  return { ordinal, nonEmpty, expression, ...(having && { having }), properties, span: cursor.spanFrom(start) };
}

function readAxisOrdinal(cursor: Cursor): number {
  if (cursor.token.kind === 'number') return readWholeNumber(cursor);
  const named = AXIS_NAMES.findIndex((name) => cursor.accept(name));
  if (named >= 0) return named;
  if (!cursor.accept('AXIS')) throw cursor.unexpected('an axis number');
  cursor.expect('(');
  const ordinal = readWholeNumber(cursor);
  cursor.expect(')');
  return ordinal;
}

function readProperties(cursor: Cursor, optionalWord: 'CELL' | 'DIMENSION'): Identifier[] {
  const role = optionalWord === 'CELL' ? 'clause' : 'subclause';
  if (cursor.skip(optionalWord, role)) cursor.expect('PROPERTIES');
  else if (!cursor.skip('PROPERTIES', role)) return [];
  return readCommaSeparated(cursor, readProperty);
}

function readProperty(cursor: Cursor): Identifier {
  const { start } = cursor.token;
  const identifier = readIdentifier(cursor);
  if (!UNDOTTED_PROPERTY.test(cursor.token.text)) return identifier;
  return { kind: 'identifier', segments: [...identifier.segments, readName(cursor)], span: cursor.spanFrom(start) };
}

function inOrder(axes: AxisClause[]): AxisClause[] {
  axes.sort((a, b) => a.ordinal - b.ordinal);
  for (const [index, { ordinal, span }] of axes.entries()) {
    if (ordinal < index) {
      throw new MdxError({ code: 'MDX_DUPLICATE_AXIS', message: `The query has ${axisName(ordinal)} twice.`, span });
    }
    if (ordinal > index) {
      const message = `The query has ${axisName(ordinal)} but not ${axisName(index)}. Axes are used in order, from 0.`;
      throw new MdxError({ code: 'MDX_MISSING_AXIS', message, span });
    }
  }
  return axes;
}

function axisName(ordinal: number): string {
  return ordinal < AXIS_NAMES.length ? `axis ${ordinal} (${AXIS_NAMES[ordinal]})` : `axis ${ordinal}`;
}
