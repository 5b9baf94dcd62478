import { type Identifier, parseIdentifier } from '@cubewright/mdx-parser';
import { Compiler } from '../compile/compiler.ts';
import { calcError } from '../errors.ts';
import type { Member } from '../model/member.ts';
import { settle } from '../query/driver.ts';
import type { OpenQuery } from '../query/open-query.ts';
import type { TupleList } from '../sets/tuple-list.ts';

/** An ordinal, or a position on each axis. */
export type CellPlace = number | readonly number[];

/** The members of a cell. Undefined when none was asked for and the query has none. */
export function tupleAt(axes: readonly TupleList[], cell: CellPlace | undefined): Member[] | undefined {
  const sizes = axes.map(({ size }) => size);
  if (cell === undefined) return sizes.includes(0) ? undefined : axes.flatMap((axis) => axis.tuple(0));

  const strides = sizes.map((_, axis) => sizes.slice(0, axis).reduce((product, size) => product * size, 1));
  if (!fits(axes, cell)) {
    const message = `There is no cell ${JSON.stringify(cell)} in a result of ${sizes.join(' × ') || '1'} cells.`;
    throw calcError('MDX_CELL_OUT_OF_RANGE', message);
  }
  return axes.flatMap((list, axis) =>
    list.tuple(typeof cell === 'number' ? Math.floor(cell / strides[axis]!) % list.size : cell[axis]!),
  );
}

/**
 * The cell of some members, wherever the data has moved it since. They are looked for on the axes first, as a visual
 * total there has the name of its member and not its facts. `place` chooses among cells with the same names.
 */
export async function tupleNamed(open: OpenQuery, names: readonly string[], place?: CellPlace): Promise<Member[]> {
  const { axes } = open;
  const wanted = new Set(names);
  const isWanted = ({ uniqueName }: Member): boolean => wanted.has(uniqueName);
  const placed = place !== undefined && fits(axes, place) ? tupleAt(axes, place) : undefined;
  if (placed?.length === names.length && placed.every(isWanted)) return placed;

  const onAxes = axes.flatMap((axis) => firstTuple(axis, isWanted) ?? []);
  const unfound = names.filter((name) => !onAxes.some(({ uniqueName }) => uniqueName === name));
  const identifiers = unfound.map((name) => parseIdentifier(name));
  const { execution } = open.context;
  const members = [...onAxes, ...(await settle(execution, () => identifiers.map((name) => memberNamed(name, open))))];
  if (members.length === names.length && coversAxes(members, open)) return members;
  throw calcError('MDX_CELL_MEMBERS', 'A cell is named by one member of each hierarchy on the axes, and no other.');
}

function firstTuple(axis: TupleList, isWanted: (member: Member) => boolean): readonly Member[] | undefined {
  for (let index = 0; index < axis.size; index++) {
    const tuple = axis.tuple(index);
    if (tuple.every(isWanted)) return tuple;
  }
  return undefined;
}

function memberNamed(name: Identifier, { compilation }: OpenQuery): Member {
  const { element } = new Compiler(compilation, compilation.names).compile(name);
  if (element?.kind === 'member') return element;
  throw calcError('MDX_UNKNOWN_MEMBER', `${name.span?.source.text ?? 'A name of the cell'} is not a member.`);
}

function coversAxes(members: readonly Member[], { axes, query }: OpenQuery): boolean {
  const given = new Set(members.map(({ hierarchy }) => hierarchy));
  const shown = axes.flatMap((axis, index) =>
    axis.size > 0 ? axis.hierarchies : (query.axes[index]!.set.type.hierarchies ?? []),
  );
  return (
    given.size === members.length && shown.length === given.size && shown.every((each) => !each || given.has(each))
  );
}

function fits(axes: readonly TupleList[], cell: CellPlace): boolean {
  const isBelow = (value: number, bound: number): boolean => Number.isInteger(value) && value >= 0 && value < bound;
  if (!Array.isArray(cell))
    return isBelow(
      cell as number,
      axes.reduce((product, { size }) => product * size, 1),
    );
  return cell.length === axes.length && cell.every((position, axis) => isBelow(position, axes[axis]!.size));
}
