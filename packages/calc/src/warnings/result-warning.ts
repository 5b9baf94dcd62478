import type { MdxErrorCode, Span } from '@cubewright/mdx-parser';

/** Says that an answer follows the rules, but is probably not what was meant. */
export interface ResultWarning {
  readonly code: MdxErrorCode;
  readonly message: string;
  /** The part of the statement that it concerns. It is absent if the statement was not parsed from text. */
  readonly span?: Span | undefined;
}
