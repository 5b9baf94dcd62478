// What the workbench's page needs to ask for a pivot table. It is not public API: any release may change it.

export type { NestedFilter } from './compile/filters.ts';
export type { AnyShow } from './compile/shows.ts';
export { relativeRange, todayOf } from './model/date-range.ts';
export type { CubeOutline } from './names/cube-outline.ts';
export { compilePivot, edgesInUse } from './pivot/compile-pivot.ts';
export { hasStoredMembers } from './pivot/edges.ts';
export type { PivotQuery } from './pivot/pivot-query.ts';
