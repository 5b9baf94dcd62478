/**
 * The neutral model: what a schema means, whatever it was written in. It is plain, immutable data.
 *
 *     Cube ─ Dimension ─ Hierarchy ─ Level ─ Attribute ─ Column ─ Table
 *       └─── Measure ─ MeasureGroup ─ DimensionLink ─ Link
 *
 * Its names are those of calc's classes too, so it is imported whole: `import type * as neutral`.
 */
export type * from './aggregate-tables.ts';
export type * from './cube.ts';
export type * from './dimension.ts';
export type * from './measure-group.ts';
export type * from './role.ts';
export type * from './table.ts';
