// What `cubewright init` needs to tell how it decided. It is not public API: any release may change it.

export { designSchema } from './design/design-schema.ts';
export { levelNames } from './design/level-names.ts';
export type { CubePlan, DimensionPlan } from './design/plan.ts';
export { TIME_LEVELS } from './design/time-levels.ts';
export { type DiscoveredFiles, discoverFiles } from './files/discover-files.ts';
export { namesCode, plainName } from './reading/column-names.ts';
export { firstBytes } from './reading/file-bytes.ts';
export { namesLevel } from './survey/hierarchies.ts';
export { pairsOf } from './survey/links.ts';
