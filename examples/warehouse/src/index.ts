export { type LoadOptions, loadSample, openSample } from './load-sample.ts';
export { Random } from './random.ts';
export { sampleSchema, sampleSchema4 } from './sample-schema.ts';
export { type SampleOptions, sampleTables } from './sample-tables.ts';
export type { SampleTable } from './table.ts';
