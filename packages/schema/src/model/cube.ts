import { z } from 'zod';
import { calculatedMemberModel, calculatedMemberPropertyModel, namedSetModel } from './calculation.ts';
import { annotations, dataTypeModel, formatterModel, labels, listOf, literal, sqlVariants, visible } from './common.ts';
import { cubeDimensionModel, virtualCubeDimensionModel } from './dimension.ts';
import { relationModel } from './relation.ts';
import { calendarModel, timeCalculationsModel } from './time.ts';

export const builtInAggregators = ['sum', 'count', 'min', 'max', 'avg', 'distinct-count'] as const;
/** The aggregators that every database has. */
export type Aggregator = (typeof builtInAggregators)[number];

/** All that are built in. A measure may name a plug-in's, which validation refuses unless it is told of it. */
export const allAggregators = [...builtInAggregators, 'median', 'percentile', 'none'] as const;

function spelledAsBuiltIn(name: string): string {
  if (name.toLowerCase() === 'none') return 'none';
  return name === 'distinct count' ? 'distinct-count' : name;
}

const aggregatorModel: z.ZodType<Aggregator | (string & {}), Aggregator | (string & {})> = z.union([
  z.enum(allAggregators),
  z.string().transform(spelledAsBuiltIn),
]);

export const measureModel = z.strictObject({
  name: z.string(),
  ...labels,
  visible,
  column: z.string().optional(),
  cellReaderClass: z.string().optional().describe('The name of the plug-in that has its cells, in place of a column.'),
  aggregator: aggregatorModel,
  percentile: literal.optional().describe('From 0 to 100, for the aggregator percentile.'),
  overTime: z
    .enum(['last', 'first', 'average'])
    .optional()
    .describe('Makes a cell of its last or first period that has facts, or the mean of those periods.'),
  overTimeHierarchy: z
    .string()
    .optional()
    .describe('The hierarchy of the periods. By default of the first time dimension.'),
  overTimePer: z
    .string()
    .optional()
    .describe('Levels, with commas between, for each of whose members the periods are taken on their own.'),
  datatype: dataTypeModel.optional(),
  formatString: z.string().optional(),
  formatter: z.string().optional().describe('Short for a cellFormatter with this className.'),
  annotations,
  expression: sqlVariants.optional(),
  cellFormatter: formatterModel.optional(),
  properties: listOf(calculatedMemberPropertyModel),
});
export type Measure = z.output<typeof measureModel>;

const heading = {
  name: z.string(),
  ...labels,
  visible,
  enabled: z.boolean().default(true).describe('A cube that is not enabled does not exist.'),
  defaultMeasure: z.string().optional().describe('By default the first measure.'),
  annotations,
};

const calculations = {
  timeCalculations: z.array(timeCalculationsModel).optional(),
  calculatedMembers: listOf(calculatedMemberModel),
  namedSets: listOf(namedSetModel),
};

export const cubeModel = z.strictObject({
  ...heading,
  cache: z.boolean().default(true).describe('Whether cells are kept between queries.'),
  relation: relationModel.optional().describe('The fact table. Validation requires it of an enabled cube.'),
  dimensions: listOf(cubeDimensionModel),
  calendars: z.array(calendarModel).optional(),
  measures: listOf(measureModel),
  ...calculations,
});
export type Cube = z.output<typeof cubeModel>;

export const cubeUsageModel = z.strictObject({
  cubeName: z.string(),
  ignoreUnrelatedDimensions: z.boolean().default(false),
});
export type CubeUsage = z.output<typeof cubeUsageModel>;

export const virtualCubeMeasureModel = z.strictObject({
  cubeName: z.string(),
  name: z.string().describe('The unique name of a stored or calculated measure, such as [Measures].[Revenue].'),
  visible,
  annotations,
});
export type VirtualCubeMeasure = z.output<typeof virtualCubeMeasureModel>;

export const virtualCubeModel = z.strictObject({
  ...heading,
  cubeUsages: listOf(cubeUsageModel),
  dimensions: listOf(virtualCubeDimensionModel.extend({ kind: z.literal('virtual').default('virtual') })),
  measures: listOf(virtualCubeMeasureModel),
  ...calculations,
});
export type VirtualCube = z.output<typeof virtualCubeModel>;
