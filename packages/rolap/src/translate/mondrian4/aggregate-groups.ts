import { quoteName } from '@cubewright/mdx-parser';
import { mondrian4 as m4 } from '@cubewright/schema/internal';
import type * as neutral from '../../model/index.ts';
import type { Context } from '../context.ts';
import { rowCountOf } from '../labels.ts';
import type { Catalog } from './catalog.ts';
import type { CubeDimension } from './dimension.ts';
import type { Physical } from './physical.ts';

const FACT_COUNT = 'fact count';

export interface AggregateGroupOptions {
  readonly cube: m4.Cube;
  readonly dimensions: readonly CubeDimension[];
  readonly physical: Physical;
  readonly catalog: Catalog;
  readonly context: Context;
}

/** The aggregate groups of a cube that hold measures of one fact group. No other table is read for it by its name. */
export function aggregateTablesOf(facts: m4.MeasureGroup, options: AggregateGroupOptions): neutral.AggregateTables {
  const groups = options.cube.measureGroups.filter(({ type }) => type === 'aggregate');
  return { declared: groups.flatMap((group) => tableOf(group, facts, options) ?? []), excluded: [], usesRules: false };
}

function tableOf(
  group: m4.MeasureGroup,
  facts: m4.MeasureGroup,
  options: AggregateGroupOptions,
): neutral.AggregateTable | undefined {
  const references = group.measures
    .filter((measure) => measure.kind === 'reference')
    .map(({ name, aggColumn }) => ({ name: m4.plainMeasureName(name).toLowerCase(), column: aggColumn }));
  const own = m4.measuresOf(facts).map(({ name }) => name.toLowerCase());
  const measures = references.filter(({ name }) => own.includes(name));
  const { relation } = options.catalog.get(group.table)!;
  if (relation.kind !== 'table' || measures.length === 0) return undefined;

  const held = group.dimensionLinks.map((link) => heldBy(link, group, facts, options));
  return {
    name: relation.name,
    place: options.context.place(group, 'table'),
    ignoreCase: true,
    excluded: [],
    approxRowCount: rowCountOf(group.approxRowCount),
    factCountColumn: references.find(({ name }) => name === FACT_COUNT && !own.includes(name))?.column,
    ignoredColumns: references.filter((each) => !measures.includes(each)).map(({ column }) => column),
    foreignKeys: held.flatMap(({ foreignKeys = [] }) => foreignKeys),
    copies: held.flatMap(({ copies = [] }) => copies),
    levels: [],
    measures: measures.map(({ name, column }) => ({ name: quoteName(name), column })),
  };
}

/** A foreign key stands for that of the facts if both refer to one attribute. Else it copies that attribute's key. */
function heldBy(
  link: m4.DimensionLink,
  group: m4.MeasureGroup,
  facts: m4.MeasureGroup,
  { dimensions, physical }: AggregateGroupOptions,
): Partial<Pick<neutral.AggregateTable, 'foreignKeys' | 'copies'>> {
  const dimension = dimensions.find(({ name }) => name === link.dimension);
  if (dimension === undefined) return {};
  const copy = (use: m4.ColumnUse, column: string): neutral.AggregateTable['copies'][number] => ({
    dimension: dimension.name,
    source: physical.column(use),
    column,
  });
  if (link.kind === 'copy') {
    const uses = m4.copiedColumnsOf(link, dimension.source);
    return { copies: uses.map((use, index) => copy(use, link.columns[index]!.aggColumn ?? use.name)) };
  }
  if (link.kind !== 'foreignKey') return {};

  const attribute = dimension.declared(link.attribute);
  const columns = m4.foreignKeyOf(link, group.table).map(({ name }) => name);
  const ofFacts = facts.dimensionLinks.find((each) => each.dimension === link.dimension);
  if (ofFacts?.kind !== 'foreignKey' || dimension.declared(ofFacts.attribute) !== attribute) {
    return { copies: dimension.columnsOf(attribute, 'key').map((use, index) => copy(use, columns[index]!)) };
  }
  const factColumns = m4.foreignKeyOf(ofFacts, facts.table);
  return { foreignKeys: factColumns.map(({ name }, index) => ({ factColumn: name, column: columns[index]! })) };
}
