import type { CellValue } from '@cubewright/udf-sdk';
import type { Member } from '../model/member.ts';
import { combine, ON_CELLS, without } from '../typing/dependencies.ts';
import type { Calc, Evaluate } from './calc.ts';
import { cellAt } from './composition.ts';

/** The value of the current cell. */
export const CURRENT_CELL: Calc<CellValue> = {
  name: 'CurrentCell',
  type: { kind: 'value' },
  args: [],
  dependencies: ON_CELLS,
  evaluate: (context) => context.cellValue(),
  composition: { kind: 'cell', members: () => [] },
};

/** The value of the cell at a member or tuple. */
export function cellCalc(coordinates: Calc): Calc<CellValue> {
  return {
    name: 'Cell',
    type: { kind: 'value' },
    args: [coordinates],
    dependencies: combine([coordinates.dependencies, without(ON_CELLS, coordinates.type.hierarchies)]),
    evaluate: cellReader(coordinates),
    span: coordinates.span,
    isConversion: true,
    composition: cellAt(coordinates),
  };
}

function cellReader({ type, element, evaluate }: Calc): Evaluate<CellValue> {
  if (element?.kind === 'member') return (context) => context.valueAt(element);
  if (type.kind === 'member') return (context) => context.valueAt(evaluate(context) as Member);
  return (context) => context.valueAtTuple(evaluate(context) as readonly Member[]);
}
