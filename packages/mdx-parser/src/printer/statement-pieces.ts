import { AXIS_NAMES } from '../lexer/words.ts';
import type { AxisClause, DrillthroughStatement, Formula, SelectStatement, Statement } from '../syntax-tree.ts';
import { joined, type Piece } from './piece.ts';

export function statementPieces(node: Statement): Piece {
  switch (node.kind) {
    case 'select':
      return selectPieces(node);
    case 'drillthrough':
      return drillthroughPieces(node);
    case 'create':
      return [
        'CREATE',
        node.formulas.map((formula) => [' ', formulaPieces(formula, [node.cube ?? 'CURRENTCUBE', '.'])]),
      ];
    case 'drop':
      return [`DROP ${node.what.toUpperCase()} `, node.cube ?? 'CURRENTCUBE', '.', node.name];
    case 'refresh':
      return ['REFRESH CUBE ', node.cube];
    case 'create-subcube':
      return ['CREATE SUBCUBE ', node.cube, node.select.nonVisual ? ' AS NON VISUAL ' : ' AS ', node.select];
    case 'drop-subcube':
      return ['DROP SUBCUBE ', node.cube];
  }
}

export function formulaPieces({ kind, name, expression, properties = [] }: Formula, qualifier: Piece = ''): Piece {
  const assignments = properties.map((property) => [', ', property.name, ' = ', property.value]);
  return [`${kind.toUpperCase()} `, qualifier, name, ' AS ', expression, assignments];
}

function selectPieces({ formulas, axes, from, slicer, cellProperties }: SelectStatement): Piece {
  return [
    formulas.length > 0 ? ['WITH ', joined(formulas, ' '), ' '] : '',
    'SELECT',
    clause(' ', axes.map(axisPieces)),
    ' FROM ',
    from.kind === 'select' ? [from.nonVisual ? 'NON VISUAL (' : '(', from, ')'] : from,
    slicer ? [' WHERE ', slicer] : '',
    clause(' CELL PROPERTIES ', cellProperties),
  ];
}

function axisPieces({ ordinal, nonEmpty, expression, having, properties }: AxisClause): Piece {
  return [
    nonEmpty ? 'NON EMPTY ' : '',
    expression,
    having ? [' HAVING ', having] : '',
    clause(' DIMENSION PROPERTIES ', properties),
    ` ON ${AXIS_NAMES[ordinal] ?? `AXIS(${ordinal})`}`,
  ];
}

function drillthroughPieces({ maxRows, firstRowset, select, returns }: DrillthroughStatement): Piece {
  return [
    'DRILLTHROUGH ',
    maxRows === undefined ? '' : `MAXROWS ${maxRows} `,
    firstRowset === undefined ? '' : `FIRSTROWSET ${firstRowset} `,
    select,
    clause(' RETURN ', returns),
  ];
}

function clause(opening: string, items: readonly Piece[]): Piece {
  return items.length > 0 ? [opening, joined(items, ', ')] : '';
}
