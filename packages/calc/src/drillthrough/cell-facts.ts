import type { Expression, SelectStatement } from '@cubewright/mdx-parser';
import type { Calc } from '../compile/calc.ts';
import { calcError } from '../errors.ts';
import type { Context } from '../evaluation/context.ts';
import type { Measure } from '../model/measure.ts';
import type { Member } from '../model/member.ts';
import { settle } from '../query/driver.ts';
import { withCodedErrors } from '../query/execute-query.ts';
import { completeTable, type OpenQuery, openQuery } from '../query/open-query.ts';
import type { StatementOptions } from '../query/statement.ts';
import type { TupleList } from '../sets/tuple-list.ts';
import type { FactFilter } from '../source/data-source.ts';
import { type Returned, resolveReturns } from './returns.ts';
import { enterStoredMembers } from './stored-context.ts';

/** The facts that lie under some members and pass some filters. */
export interface FactRegion {
  /** By slot. A hierarchy whose member is a compound is held by one of the filters. */
  readonly members: readonly Member[];
  /** Those of compounds, then those of subselects. */
  readonly filters: readonly FactFilter[];
  /** The default member of each slot. */
  readonly defaults: readonly Member[];
  /** No fact lies in it, whatever the rest says. */
  readonly isEmpty: boolean;
}

export interface CellFacts {
  readonly region: FactRegion;
  /** The cell's measure, or the stored measures under its formula. The role may not see them all. */
  readonly measures: readonly Measure[];
  readonly returned: Returned;
}

interface CellFactsOptions extends StatementOptions {
  /** An ordinal or a position on each axis. Without it, the first cell if there is one. */
  readonly cell?: number | readonly number[] | undefined;
  readonly returns: readonly Expression[];
}

/** Finds which facts lie behind one cell of a query. It reads cells only where the axes depend on them. */
export function findCellFacts(select: SelectStatement, options: CellFactsOptions): Promise<CellFacts> {
  return withCodedErrors(options, async () => {
    const open = await openQuery(select, options);
    const { query, context } = open;
    const { statement } = context;
    const returned = await settle(statement, () => resolveReturns(options.returns, statement));
    const { axes } = query.axes.some(({ isNonEmpty }) => isNonEmpty) ? await completeTable(open) : open;
    const tuple = tupleAt(axes, options.cell);

    const mark = context.mark();
    return settle(statement, () => {
      context.restore(mark);
      context.enterTuple(tuple ?? []);
      enterStoredMembers(context);
      const region = regionOf(context, open, tuple !== undefined);
      return { region, measures: measuresUnder(context.members[0]!), returned };
    });
  });
}

/** The members of a cell. Undefined when none was asked for and the query has none. */
function tupleAt(axes: readonly TupleList[], cell: CellFactsOptions['cell']): Member[] | undefined {
  const sizes = axes.map(({ size }) => size);
  if (cell === undefined) return sizes.includes(0) ? undefined : axes.flatMap((axis) => axis.tuple(0));

  const strides = sizes.map((_, axis) => sizes.slice(0, axis).reduce((product, size) => product * size, 1));
  const count = sizes.reduce((product, size) => product * size, 1);
  const isBelow = (value: number, bound: number): boolean => Number.isInteger(value) && value >= 0 && value < bound;
  const fits = Array.isArray(cell)
    ? cell.length === sizes.length && cell.every((position, axis) => isBelow(position, sizes[axis]!))
    : isBelow(cell as number, count);
  if (!fits) {
    const message = `There is no cell ${JSON.stringify(cell)} in a result of ${sizes.join(' × ') || '1'} cells.`;
    throw calcError('MDX_CELL_OUT_OF_RANGE', message);
  }
  return axes.flatMap((list, axis) =>
    list.tuple(typeof cell === 'number' ? Math.floor(cell / strides[axis]!) % list.size : cell[axis]!),
  );
}

function regionOf({ members, defaultMembers }: Context, { slicer, subcubes }: OpenQuery, hasCell: boolean): FactRegion {
  const compounds = new Set(members.flatMap((member) => member.detail?.compound ?? []));
  return {
    members: [...members],
    filters: [
      ...Array.from(compounds, (compound) => compound.projectOn(members).filter!),
      ...subcubes.flatMap(({ filters }) => filters),
    ],
    defaults: defaultMembers,
    isEmpty:
      !hasCell || slicer?.size === 0 || subcubes.some(({ isEmpty }) => isEmpty) || members.some(({ isNull }) => isNull),
  };
}

/** In the order in which the formulas name them. */
function measuresUnder(measure: Member): Measure[] {
  const met = new Set<Member>();
  const pending: Pick<Calc, 'element' | 'args'>[] = [{ element: measure, args: [] }];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    const { element, args } = node;
    for (const argument of args.toReversed()) pending.push(argument);
    if (element?.kind !== 'member' || !element.isMeasure || met.has(element)) continue;
    met.add(element);
    const formula = element.detail?.calculation?.formulas()?.value;
    if (formula !== undefined) pending.push(formula);
  }
  return [...met].flatMap((member) => member.detail?.measure ?? []);
}
