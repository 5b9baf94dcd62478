// What the `cubewright` command and the workbench share with the writers. It is not public API: any release may change it.

export { type Heading, type Headings, headingsOf } from './layout/headings.ts';
export { folded } from './values/folded.ts';
export { plainValue } from './values/plain-value.ts';
export { controlCharacters, printable, printableLines } from './values/printable.ts';
