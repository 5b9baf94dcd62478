export { type BuildOptions, type BuildStep, buildAggregates } from './aggregate-tools/build.ts';
export { type GeneratedTable, type GenerateOptions, generateAggregateSql } from './aggregate-tools/generate-sql.ts';
export type { AggregatePlan, PlannedTable } from './aggregate-tools/plan.ts';
export { type Recommendation, type RecommendOptions, recommendAggregates } from './aggregate-tools/recommend.ts';
export type { LoggedQuery } from './aggregate-tools/trace.ts';
export { type Verification, type VerifyOptions, verifyAggregates } from './aggregate-tools/verify.ts';
export type { AggregateToolOptions } from './aggregate-tools/workshop.ts';
