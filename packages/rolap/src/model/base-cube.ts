import type { Aggregator, CalculatedMemberDefinition, MeasureDefinition } from '@cubewright/calc/internal';
import type * as xml from '@cubewright/schema';
import type { MeasureBinding } from '../star/binding.ts';
import type { Star, StarColumn } from '../star/star.ts';
import { type ColumnSpec, StarBuilder } from '../star/star-builder.ts';
import { defineCalculatedMember, defineMeasure } from './calculations.ts';
import { type CubeDimension, resolveDimension } from './cube-dimension.ts';
import { HierarchyTables, type JoinedLevel } from './hierarchy-tables.ts';
import type { ModelContext } from './model-context.ts';
import { columnSpecOf, tableSpecOf } from './relations.ts';

const FACT_COUNT: MeasureDefinition = { name: 'Fact Count', aggregator: 'count', visible: false };
const LEADING_DISTINCT = /^\s*distinct\b/i;

export interface StoredMeasure {
  readonly definition: MeasureDefinition;
  readonly base: BaseCube;
  readonly argument: StarColumn | undefined;
  readonly reader?: MeasureBinding['reader'];
}

/** The facts of a plain cube, with all that they join. Virtual cubes draw on it too. */
export class BaseCube {
  readonly name: string;
  readonly star: Star;
  readonly dimensions: readonly CubeDimension[];
  readonly measures: readonly StoredMeasure[];
  readonly calculatedMembers: readonly CalculatedMemberDefinition[];
  /** For each dimension, for each of its hierarchies. */
  private readonly joined: readonly (readonly JoinedLevel[])[][];

  constructor(
    readonly declared: xml.Cube,
    context: ModelContext,
  ) {
    const facts = declared.relation!;
    const builder = new StarBuilder(tableSpecOf(facts, context), context.dialect);
    this.name = declared.name;
    this.star = builder.star;
    this.dimensions = declared.dimensions.map((dimension) => resolveDimension(dimension, facts, context));
    this.joined = this.dimensions.map((dimension) =>
      dimension.source.hierarchies.map((hierarchy) =>
        new HierarchyTables(hierarchy, dimension, context).joinTo(builder, facts),
      ),
    );
    this.calculatedMembers = declared.calculatedMembers.map((member) => defineCalculatedMember(member, context));

    const measures = declared.measures.map((measure): StoredMeasure => {
      const { aggregator, spec } = aggregationOf(measure, context);
      const argument = spec && builder.column(spec, this.star.root);
      const { cellReaderClass } = measure;
      const reader =
        cellReaderClass === undefined
          ? undefined
          : context.plugins.find('cellReaders', cellReaderClass, [measure, 'cellReaderClass']);
      return { definition: { ...defineMeasure(measure, context), aggregator }, base: this, argument, reader };
    });
    const needsCount =
      !declared.measures.some(({ aggregator, cellReaderClass }) => aggregator === 'count' && !cellReaderClass) &&
      ![...declared.measures, ...declared.calculatedMembers].some(({ name }) => name === FACT_COUNT.name);
    this.measures = needsCount ? [...measures, { definition: FACT_COUNT, base: this, argument: undefined }] : measures;
  }

  /** Dimensions of different cubes are the same when their names are. */
  has(dimension: CubeDimension): boolean {
    return this.dimensions.some(({ name }) => name === dimension.name);
  }

  /** The columns by which these facts meet the levels of a hierarchy; none if they do not. */
  levelsOf(dimension: CubeDimension, hierarchy: xml.Hierarchy): readonly JoinedLevel[] {
    const index = this.dimensions.findIndex(({ name }) => name === dimension.name);
    if (index < 0) return [];
    const { hierarchies } = this.dimensions[index]!.source;
    const nameOf = ({ name }: xml.Hierarchy): string => name ?? dimension.name;
    return this.joined[index]![hierarchies.findIndex((own) => nameOf(own) === nameOf(hierarchy))] ?? [];
  }
}

/**
 * What a measure aggregates, and how; without a `spec` it counts rows. Mondrian pastes the SQL into `count(…)`, so
 * schemas also write `*` and `distinct x` there.
 */
function aggregationOf(measure: xml.Measure, context: ModelContext): { aggregator: Aggregator; spec?: ColumnSpec } {
  const aggregator = measure.aggregator as Aggregator;
  const spec = columnSpecOf(measure.column, measure.expression, [measure, 'expression'], context);
  if (spec === undefined || ('column' in spec ? spec.column : spec.sql.trim()) === '*') return { aggregator };
  if (aggregator === 'count' && 'sql' in spec && LEADING_DISTINCT.test(spec.sql)) {
    return { aggregator: 'distinct-count', spec: { sql: spec.sql.replace(LEADING_DISTINCT, '') } };
  }
  return { aggregator, spec };
}
