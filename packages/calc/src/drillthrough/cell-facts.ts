import type { Expression, SelectStatement } from '@cubewright/mdx-parser';
import type { StatementOptions } from '../compile/statement-options.ts';
import { calcError } from '../errors.ts';
import { elementCalc } from '../evaluation/calc.ts';
import type { Context } from '../evaluation/context.ts';
import type { Measure } from '../model/measure.ts';
import type { Member } from '../model/member.ts';
import { settle } from '../query/driver.ts';
import { withCodedErrors } from '../query/execute-query.ts';
import { completeTable, openQuery } from '../query/open-query.ts';
import { nameFor } from '../sets/visibility.ts';
import { formulaOfMember, nodesUnder } from '../totals/additivity.ts';
import { type FactRegion, regionsUnder } from '../totals/regions.ts';
import { type CellPlace, tupleAt, tupleNamed } from './choose-cell.ts';
import { type Returned, resolveReturns } from './returns.ts';

export interface CellFacts {
  /** The cell's facts are those of any of them. */
  readonly regions: readonly FactRegion[];
  /** The cell's own, by slot. */
  readonly members: readonly Member[];
  /** The cell's measure, or the stored measures under its formula. The role may not see them all. */
  readonly measures: readonly Measure[];
  readonly returned: Returned;
}

interface CellFactsOptions extends StatementOptions {
  /** An ordinal or a position on each axis. Without it, the first cell if there is one. */
  readonly cell?: CellPlace | undefined;
  /** The unique names of the cell's members on the axes. They overrule `cell`. */
  readonly cellMembers?: readonly string[] | undefined;
  readonly returns: readonly Expression[];
}

/** Finds which facts lie behind one cell of a query. It reads cells only where the axes depend on them. */
export function findCellFacts(select: SelectStatement, options: CellFactsOptions): Promise<CellFacts> {
  return withCodedErrors(options, async () => {
    const open = await openQuery(select, options);
    const { query, compilation, context, slicer } = open;
    const { execution } = context;
    const returned = await settle(execution, () => resolveReturns(options.returns, compilation));
    const { axes } = query.axes.some(({ isNonEmpty }) => isNonEmpty) ? await completeTable(open) : open;
    const { cell, cellMembers } = options;
    const tuple = cellMembers ? await tupleNamed({ ...open, axes }, cellMembers, cell) : tupleAt(axes, cell);

    const mark = context.mark();
    return settle(execution, () => {
      context.restore(mark);
      context.enterTuple(tuple ?? []);
      const named = [...new Set(measuresUnder(context.members[0]!))];
      const members = [...context.members];
      // Where there is no cell, the current measure is only the default, and RETURN says better which facts are meant.
      const meant = returned.measures.length > 0 ? returned.measures : named;
      if (tuple === undefined || slicer?.size === 0) return { regions: [], members, measures: meant, returned };

      const read = regionsUnder(context);
      const isConstant = named.length === 0 && !formulaOfMember(members[0]!).dependencies.readsCells;
      const isUnion = Array.isArray(read) && (read.length > 0 || !isConstant);
      if (!isUnion) return { regions: ownRegions(context, named), members, measures: named, returned };
      const measures = [...new Set([...named, ...read.map(({ measure }) => measure)])];
      return { regions: read, members, measures, returned };
    });
  });
}

/** A calculated measure that is no union of facts drills as its stored measures do, at the cell's own members. */
function ownRegions(context: Context, measures: readonly Measure[]): FactRegion[] {
  const { execution } = context;
  const measure = context.members[0]!;
  const own = (measures.length > 0 ? measures : execution.cube.measures).flatMap(({ member }) => {
    const regions = context.evaluateAt([member], regionsUnder);
    if (Array.isArray(regions)) return regions;
    const reason = `${nameFor(regions, execution.source)} is calculated, and is neither a stored member nor the Aggregate or Sum of some`;
    throw calcError('MDX_CANNOT_DRILL', `This cell cannot be drilled through: ${reason}.`);
  });
  const problem = `The value of ${nameFor(measure, execution.source)} is not that of one union of facts`;
  const message = `${problem}. These are the rows under the cell's own members, and they do not make up the cell.`;
  execution.warn({ code: 'MDX_ROWS_NOT_THE_CELL', message });
  return own;
}

/** In the order in which the formulas name them. */
function measuresUnder(measure: Member): Measure[] {
  const { nodes } = nodesUnder(elementCalc(measure), ({ element }) => element?.kind !== 'member' || element.isMeasure);
  return nodes.flatMap(({ element }) => (element?.kind === 'member' && element.detail?.measure) || []);
}
