import { CREATE_MODIFIERS } from '../lexer/words.ts';
import { MdxError } from '../mdx-error.ts';
import type {
  CreateStatement,
  CreateSubcubeStatement,
  DrillthroughStatement,
  DropStatement,
  DropSubcubeStatement,
  Formula,
  Identifier,
  NameSegment,
  RefreshStatement,
  Statement,
} from '../syntax-tree.ts';
import type { Cursor } from './cursor.ts';
import { readExpression } from './expressions.ts';
import { acceptFormulaKind, readFormulas } from './formulas.ts';
import { isName, readIdentifier, readName, sliceIdentifier } from './names.ts';
import { readCommaSeparated, readSelect, readSubselect, readWholeNumber } from './select.ts';
import { refuseUnsupported } from './unsupported.ts';

export function readStatement(cursor: Cursor): Statement {
  const { start } = cursor.token;
  if (cursor.at('SELECT') || cursor.at('WITH')) return readSelect(cursor);
  if (cursor.skip('DRILLTHROUGH')) return readDrillthrough(cursor, start);
  if (cursor.skip('CREATE')) return skipSubcube(cursor) ? readCreateSubcube(cursor, start) : readCreate(cursor, start);
  if (cursor.skip('DROP')) return skipSubcube(cursor) ? readDropSubcube(cursor, start) : readDrop(cursor, start);
  if (cursor.skip('REFRESH')) return readRefresh(cursor, start);
  refuseUnsupported(cursor, 'statement');
  throw cursor.unexpected('SELECT', 'WITH', 'DRILLTHROUGH', 'CREATE', 'DROP', 'REFRESH');
}

function readDrillthrough(cursor: Cursor, start: number): DrillthroughStatement {
  return {
    kind: 'drillthrough',
    ...(cursor.accept('MAXROWS') && { maxRows: readWholeNumber(cursor) }),
    ...(cursor.accept('FIRSTROWSET') && { firstRowset: readWholeNumber(cursor) }),
    select: readSelect(cursor),
    returns: cursor.accept('RETURN', 'clause') ? readCommaSeparated(cursor, readExpression) : [],
    span: cursor.spanFrom(start),
  };
}

/** The cube comes before each name, or once before them all: `CREATE [Cube] MEMBER a AS 1 SET b AS {}`. */
function readCreate(cursor: Cursor, start: number): CreateStatement {
  for (const modifier of CREATE_MODIFIERS) cursor.skip(modifier);
  if (!['MEMBER', 'SET'].includes(cursor.peek().symbol)) refuseUnsupported(cursor, 'definition');
  if (isName(cursor.token) && !cursor.at('CALCULATED') && !cursor.at('CUBE')) {
    const cube = readName(cursor);
    const formulas = readFormulas(cursor, 'CREATE');
    return { kind: 'create', ...(!isCurrentCube(cube) && { cube }), formulas, span: cursor.spanFrom(start) };
  }

  let cube: NameSegment | undefined;
  const formulas = readFormulas(cursor, 'CREATE').map((formula): Formula => {
    const qualified = splitCube(formula.name);
    cube ??= qualified.cube;
    if (qualified.cube && qualified.cube.text.toUpperCase() !== cube?.text.toUpperCase()) {
      const message = 'The formulas of one CREATE statement must belong to one cube.';
      throw new MdxError({ code: 'MDX_SYNTAX', message, span: qualified.cube.span });
    }
    return { ...formula, name: qualified.name };
  });
  return { kind: 'create', ...(cube && { cube }), formulas, span: cursor.spanFrom(start) };
}

function readDrop(cursor: Cursor, start: number): DropStatement {
  cursor.skip('SESSION');
  const what = acceptFormulaKind(cursor);
  if (what === undefined) throw cursor.unexpected();
  return { kind: 'drop', what, ...splitCube(readIdentifier(cursor)), span: cursor.spanFrom(start) };
}

/** The word is not reserved: in `CREATE Subcube MEMBER …` it names a cube. */
function skipSubcube(cursor: Cursor): boolean {
  if (!cursor.at('SUBCUBE')) return false;
  const namesCube = ['MEMBER', 'SET', 'CALCULATED'].some((word) => cursor.peek().symbol === word);
  return !namesCube && cursor.skip('SUBCUBE');
}

function readCreateSubcube(cursor: Cursor, start: number): CreateSubcubeStatement {
  const cube = readName(cursor);
  cursor.expect('AS');
  const select = readSubselect(cursor, { needsParentheses: false });
  return { kind: 'create-subcube', cube, select, span: cursor.spanFrom(start) };
}

function readDropSubcube(cursor: Cursor, start: number): DropSubcubeStatement {
  return { kind: 'drop-subcube', cube: readName(cursor), span: cursor.spanFrom(start) };
}

function readRefresh(cursor: Cursor, start: number): RefreshStatement {
  cursor.expect('CUBE');
  return { kind: 'refresh', cube: readName(cursor), span: cursor.spanFrom(start) };
}

/** The first segment is the cube, unless it is `[Measures]` or no name follows it. */
function splitCube(identifier: Identifier): { cube?: NameSegment; name: Identifier } {
  const [first, second] = identifier.segments;
  if (first?.kind !== 'name' || second?.kind !== 'name' || first.text.toUpperCase() === 'MEASURES') {
    return { name: identifier };
  }
  const name = sliceIdentifier(identifier, 1);
  return isCurrentCube(first) ? { name } : { cube: first, name };
}

function isCurrentCube({ text, quoted }: NameSegment): boolean {
  return !quoted && text.toUpperCase() === 'CURRENTCUBE';
}
