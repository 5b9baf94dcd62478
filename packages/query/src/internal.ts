// What the engine and the command share with this package. It is not public API: any release may change it.

export { compileSelect } from './compile/compile-select.ts';
export { type Heading, type Headings, headingsOf } from './layout/headings.ts';
export { readSelect } from './model/read-select.ts';
export type { CubeOutline } from './names/cube-outline.ts';
export { runSelect } from './table/run-select.ts';
export { plainValue } from './values/plain-value.ts';
export { controlCharacters, printable, printableLines } from './values/printable.ts';
