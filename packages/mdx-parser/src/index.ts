export { MdxError, type MdxErrorCode, type MdxErrorOptions } from './mdx-error.ts';
export { type Position, positionOf, type Source, type Span } from './span.ts';
export type * from './syntax-tree.ts';
