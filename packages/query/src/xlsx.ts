// An entry point of its own, so that a page can load the writer only when it is wanted.
export { toXlsx } from './writers/xlsx.ts';
