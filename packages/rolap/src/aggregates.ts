export { type BuildOptions, type BuildStep, buildAggregates } from './aggregates/tools/build.ts';
export { type GeneratedTable, type GenerateOptions, generateAggregateSql } from './aggregates/tools/generate-sql.ts';
export type { AggregatePlan, PlannedTable } from './aggregates/tools/plan.ts';
export { type Recommendation, type RecommendOptions, recommendAggregates } from './aggregates/tools/recommend.ts';
export type { LoggedQuery } from './aggregates/tools/trace.ts';
export { type Verification, type VerifyOptions, verifyAggregates } from './aggregates/tools/verify.ts';
export type { AggregateToolOptions } from './aggregates/tools/workshop.ts';
