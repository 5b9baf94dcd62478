import type { Formula, PropertyAssignment } from '../syntax-tree.ts';
import type { Cursor } from './cursor.ts';
import { readExpression } from './expressions.ts';
import { readIdentifier, readName } from './names.ts';
import { refuseUnsupported } from './unsupported.ts';

const SET_MODIFIERS = ['STATIC', 'DYNAMIC', 'HIDDEN'];

/** Reads the formulas after `WITH` or `CREATE`, of which there is at least one. */
export function readFormulas(cursor: Cursor, after: 'WITH' | 'CREATE'): Formula[] {
  const formulas: Formula[] = [];
  for (;;) {
    const { start } = cursor.token;
    const kind = acceptFormulaKind(cursor);
    if (kind === undefined && formulas.length === 0) throw cursor.unexpected();
    if (kind === undefined) return formulas;

    const name = readIdentifier(cursor);
    cursor.expect('AS', 'definition');
    const body = readBody(cursor);
    const properties = kind === 'member' || after === 'CREATE' ? readProperties(cursor) : [];
    const span = cursor.spanFrom(start);
    formulas.push(
      kind === 'member' || properties.length > 0
        ? { kind, name, ...body, properties, span }
        : { kind, name, ...body, span },
    );
  }
}

/** Reads `[CALCULATED] MEMBER` or `SET`, if that is next. */
export function acceptFormulaKind(cursor: Cursor): Formula['kind'] | undefined {
  refuseUnsupported(cursor, 'definition');
  // A query's set is evaluated in its slicer and its subselects, whichever of these it asks for.
  if (SET_MODIFIERS.filter((modifier) => cursor.skip(modifier, 'clause')).length > 0) {
    cursor.expect('SET');
    return 'set';
  }
  if (cursor.skip('CALCULATED', 'clause')) {
    cursor.expect('MEMBER');
    return 'member';
  }
  if (cursor.accept('MEMBER', 'clause')) return 'member';
  return cursor.accept('SET', 'clause') ? 'set' : undefined;
}

function readBody(cursor: Cursor): Pick<Formula, 'expression' | 'ignored'> {
  if (cursor.token.kind !== 'string' || !cursor.token.text.startsWith("'"))
    return { expression: readExpression(cursor) };
  const inside = cursor.takeFormula();
  const expression = readExpression(inside);
  // Mondrian ignores the rest of a quoted formula. A closing bracket too many is the one kind that hides no mistake.
  while (inside.skip(')') || inside.skip('}'));
  if (inside.isAtEnd) return { expression };

  const { start } = inside.token;
  while (!inside.isAtEnd) inside.take();
  return { expression, ignored: inside.spanFrom(start) };
}

function readProperties(cursor: Cursor): PropertyAssignment[] {
  const properties: PropertyAssignment[] = [];
  while (cursor.accept(',')) {
    const { start } = cursor.token;
    const name = readName(cursor);
    cursor.expect('=');
    properties.push({ name, value: readExpression(cursor), span: cursor.spanFrom(start) });
  }
  return properties;
}
