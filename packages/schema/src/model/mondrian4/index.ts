export type * from './dimension.ts';
export type * from './measure-group.ts';
export * from './outline.ts';
export type * from './physical.ts';
export * from './resolve.ts';
export type * from './schema.ts';
export type * from './time.ts';
