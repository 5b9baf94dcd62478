// What the engine needs to answer a query without MDX. It is not public API: any release may change it.

export { compileSelect } from './compile/compile-select.ts';
export { readSelect } from './model/read-select.ts';
export type { CubeOutline } from './names/cube-outline.ts';
export { runSelect } from './table/run-select.ts';
