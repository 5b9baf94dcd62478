import {
  type CellFacts,
  type FactRegion,
  findCellFacts,
  type Level,
  type Measure,
  type Member,
} from '@cubewright/calc/internal';
import type { SqlValue } from '@cubewright/dialects';
import { MdxError } from '@cubewright/mdx-parser';
import { EngineError } from '../errors.ts';
import { ageFields } from '../explain/data-age.ts';
import { type MemoryOptions, QueryMemory } from '../memory/query-memory.ts';
import type { OpenCube } from '../request/open-cube.ts';
import type { Settings } from '../settings/settings.ts';
import type { FactBinding, MeasureBinding } from '../star/binding.ts';
import { bridgeOf, isBridged } from '../star/star.ts';
import {
  type Column,
  keyColumn,
  levelsOfCell,
  measureColumn,
  uniqueNames,
  wholeLevelColumns,
  withoutRepeats,
} from './columns.ts';
import type { DrillthroughResult } from './drillthrough.ts';
import { inItsPeriods } from './periods.ts';
import type { DrillthroughRequest } from './request.ts';
import { rowStatement } from './row-statement.ts';
import { summarise } from './summary.ts';

/** The fact rows behind a cell, in at least one batch. The database is read only as batches are taken. */
export async function* drill(request: DrillthroughRequest, open: OpenCube): AsyncGenerator<DrillthroughResult> {
  const { select, cell, returns, limit, offset } = request;
  const found = await findCellFacts(select, { ...open, cell, cellMembers: request.members, returns });
  const [asked] = found.returned.measures;
  const rowsets = rowsetsOf(found, open);
  const rowset = chosenRowset(rowsets, asked, request.rowset, open);
  const { facts } = open.model.measures[rowset[0]!.index]!;
  const ofFacts = found.regions.filter((region) => open.model.measures[region.measure.index]!.facts === facts);
  const visible = await visibleRegions(ofFacts, facts, open);
  const regions = await Promise.all(visible.map((region) => inItsPeriods(region, open)));

  const behind = { ...found, members: sharedMembers(ofFacts) ?? found.members };
  const columns = returns.length > 0 ? returnedColumns(behind, facts, open) : defaultColumns(behind, facts, open);
  if (columns.length === 0) throw cannotDrill('there is no level or stored measure to show for it');
  const { ignoreMeasureForNonJoiningDimension } = open.settings;
  // The database's own order follows its plan, and that follows the rows which a role filters out.
  const isSorted = open.sql.rows !== undefined;
  const statement = await rowStatement(
    { facts, regions, columns, limit, offset, isSorted, ignoreMeasureForNonJoiningDimension },
    open.lookup,
  );

  if (regions.some((region) => isSharedOut(region, facts))) {
    const message =
      'These rows are whole facts, and the cell takes only a share of each, by the weights of a dimension.';
    open.warnings.add({ code: 'MDX_ROWS_NOT_THE_CELL', message });
  }
  const names = uniqueNames(columns);
  const warnings = open.warnings.listFor(select);
  const subject = { rows: statement, columns, rowset, rowsets: asked ? [rowset] : rowsets };
  const extras = request.summary && { summary: await summarise(subject, open) };
  for await (const batch of open.sql.stream(statement, 'drillthrough')) {
    const named = batch.columns.map(({ type }, index) => ({ name: names[index]!, type }));
    yield { columns: named, rows: batch.rows, warnings, ...extras, ...ageFields(open) };
  }
}

/** Gathers the batches, unless they hold more values or memory than a result may. */
export async function gather(
  batches: AsyncIterable<DrillthroughResult>,
  options: MemoryOptions & { readonly settings: Settings },
): Promise<DrillthroughResult> {
  const { maxCells } = options.settings;
  const memory = new QueryMemory(options);
  let last: DrillthroughResult = { columns: [], rows: [], warnings: [] };
  const rows: SqlValue[][] = [];
  for await (const batch of batches) {
    last = batch;
    for (const row of batch.rows) rows.push(row);
    memory.check(0);
    if (rows.length * batch.columns.length <= maxCells) continue;
    const limit = maxCells.toLocaleString('en-US');
    const message = `The rows hold more than the ${limit} values that maxCells allows. Stream them, or give MAXROWS.`;
    throw new EngineError({ code: 'LIMIT_CELLS', message });
  }
  return { ...last, rows };
}

async function visibleRegions(regions: FactRegion[], facts: FactBinding, open: OpenCube): Promise<FactRegion[]> {
  const { restricted, warnings } = open;
  if (restricted === undefined) return regions;
  const visible: FactRegion[] = [];
  for (const region of regions) {
    const narrowed = await restricted.visibleFacts(region, facts, warnings);
    if (narrowed !== undefined) visible.push(narrowed);
  }
  return visible;
}

function isSharedOut({ members, filters }: FactRegion, { star, levels }: FactBinding): boolean {
  return [...members, ...filters.flatMap(({ tuples }) => tuples.flat())].some(({ level, nature }) => {
    const bridge = nature === 'stored' ? bridgeOf(levels[level.id]?.key.tables[0]) : undefined;
    return bridge !== undefined && star.weights.has(bridge);
  });
}

/** By slot, the member that all the regions have, or else the null member, which tells no level apart. */
function sharedMembers([first, ...others]: readonly FactRegion[]): Member[] | undefined {
  return first?.members.map((member, slot) =>
    others.every(({ members }) => members[slot] === member) ? member : member.hierarchy.nullMember,
  );
}

/** The cell's measures by fact table, in the order of the formula. */
function rowsetsOf({ measures }: CellFacts, { model }: OpenCube): Measure[][] {
  const rowsets = new Map<FactBinding, Measure[]>();
  for (const measure of measures.length > 0 ? measures : model.cube.measures) {
    const { facts } = model.measures[measure.index]!;
    if (!rowsets.get(facts)?.push(measure)) rowsets.set(facts, [measure]);
  }
  return [...rowsets.values()];
}

/** Where the cell draws on several fact tables, RETURN or FIRSTROWSET must choose. */
function chosenRowset(
  rowsets: Measure[][],
  asked: Measure | undefined,
  place: number | undefined,
  { model }: OpenCube,
): Measure[] {
  if (rowsets.length === 1) return rowsets[0]!;
  const factsOf = ({ index }: Measure): FactBinding => model.measures[index]!.facts;
  const chosen = asked ? rowsets.find(([first]) => factsOf(first!) === factsOf(asked)) : rowsets[(place ?? 0) - 1];
  if (chosen !== undefined) return chosen;
  const choice = `RETURN a measure of one, or choose one by FIRSTROWSET 1 to ${rowsets.length}`;
  throw cannotDrill(`it draws on ${rowsets.length} fact tables. ${choice}`);
}

function isInFacts(measure: MeasureBinding, facts: FactBinding): boolean {
  return measure.facts === facts && measure.reader === undefined;
}

function defaultColumns({ members, measures }: CellFacts, facts: FactBinding, open: OpenCube): Column[] {
  const { model, source } = open;
  const levels = levelsOfCell(members, facts).filter(({ level }) => reveals(level, members, open));
  const shown = measures.filter(
    ({ index, member, definition }) =>
      isInFacts(model.measures[index]!, facts) && !definition.isUnlisted && source.members.canSee(member),
  );
  return [...withoutRepeats(wholeLevelColumns(levels)), ...shown.map((measure) => measureColumn(measure, model))];
}

/** The levels in the order of the base cube, then the measures as listed. */
function returnedColumns({ members, returned }: CellFacts, facts: FactBinding, open: OpenCube): Column[] {
  const { model } = open;
  const rank = ({ hierarchy }: Level): number => facts.hierarchies.indexOf(hierarchy);
  const asked = returned.levels.map((level) => {
    if (!reveals(level, members, open)) {
      const message = `The role may not see the members of ${level.uniqueName} behind this cell.`;
      throw new EngineError({ code: 'ACCESS_HIDDEN_LEVEL', message });
    }
    const binding = facts.levels[level.id];
    if (binding && isBridged(binding.key)) throw cannotDrill(`a fact may have several members of ${level.uniqueName}`);
    if (binding === undefined || binding.repeatsFacts) throw cannotDrill(`its facts have no ${level.uniqueName}`);
    return binding;
  });

  // As in Mondrian, the levels that the cell constrains use up their names, whether or not they are returned.
  const constrained = levelsOfCell(members, facts).filter(
    ({ level }) => isConstrained(level, members) && reveals(level, members, open),
  );
  const named = withoutRepeats(
    [...constrained, ...asked]
      .toSorted((a, b) => rank(a.level) - rank(b.level) || a.level.depth - b.level.depth)
      // Mondrian 4 calls a returned key by its level alone.
      .map((binding) =>
        keyColumn(open.cube.definition.qualifiesHierarchies ? { ...binding, name: undefined } : binding),
      ),
  );
  const levels = uniqueNames(named)
    .map((name, index) => ({ ...named[index]!, name }))
    .filter(({ source }) => asked.some(({ key }) => key === source));
  const measures = returned.measures.map((measure) => {
    if (isInFacts(model.measures[measure.index]!, facts)) return measureColumn(measure, model);
    throw cannotDrill(`${measure.member.uniqueName} is a measure of other facts`);
  });
  return [...levels, ...measures];
}

function isConstrained({ hierarchy, depth }: Level, members: readonly Member[]): boolean {
  const { nature, level } = members[hierarchy.slot]!;
  return nature === 'stored' && depth <= level.depth;
}

function reveals(level: Level, members: readonly Member[], { restricted }: OpenCube): boolean {
  return restricted?.revealsLevel(level, members) ?? true;
}

function cannotDrill(reason: string): MdxError {
  return new MdxError({ code: 'MDX_CANNOT_DRILL', message: `This cell cannot be drilled through: ${reason}.` });
}
