import type { CellValue } from '@cubewright/udf-sdk';
import type { Evaluate } from '../evaluation/calc.ts';
import { formulasOf } from '../evaluation/calculation.ts';
import type { Context } from '../evaluation/context.ts';
import { memberProperty } from '../functions/members/member-property.ts';
import type { Member } from '../model/member.ts';
import type { TupleList } from '../sets/tuple-list.ts';
import { CellGrid } from './cell-grid.ts';
import type { CellTable } from './cell-table.ts';

/** Values by the property's name in upper case. */
export type CellPropertyTable = ReadonlyMap<string, CellTable>;

/** Every cell has these, without being asked. */
const STANDARD = new Set(['VALUE', 'FORMATTED_VALUE', 'FORMAT_STRING', 'CELL_ORDINAL']);

/** Evaluates properties such as BACK_COLOR, which a cell takes from the members that declare them. */
export async function readCellProperties(
  context: Context,
  axes: readonly TupleList[],
  names: readonly string[],
): Promise<CellPropertyTable> {
  const table = new Map<string, CellTable>();
  const wanted = names.map((name) => name.toUpperCase()).filter((name) => !STANDARD.has(name));
  if (wanted.length === 0) return table;

  const owners = [...new Set([...context.members, ...axes.flatMap((axis) => axis.members)])];
  for (const name of wanted) {
    const declaring = owners
      .filter((member) => declares(member, name))
      .sort((a, b) => rankOf(b) - rankOf(a) || a.slot - b.slot);
    if (declaring.length === 0) continue;
    const grid = new CellGrid(axes, context, propertyOfCell(declaring, name));
    await grid.complete();
    table.set(name, grid.cells);
  }
  return table;
}

function propertyOfCell(declaring: readonly Member[], name: string): Evaluate<CellValue> {
  return (context) => {
    const owner = declaring.find((member) => context.members[member.slot] === member);
    if (owner === undefined) return null;
    const formula = formulasOf(owner)?.properties.get(name);
    return formula === undefined ? memberProperty(context, owner, name) : context.asFormula(formula.evaluate);
  };
}

function declares(member: Member, name: string): boolean {
  if (member.isCalculated) return formulasOf(member)?.properties.has(name) ?? false;
  return Object.keys(member.detail?.measure?.definition.properties ?? {}).some((key) => key.toUpperCase() === name);
}

/** As with formats, the highest solve order wins, and a stored measure counts as -1. */
function rankOf({ detail }: Member): number {
  return detail?.calculation?.solveOrder ?? -1;
}
