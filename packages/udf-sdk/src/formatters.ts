import type { Extension } from './extension.ts';
import type { CellValue, PlainMember } from './metadata.ts';

export interface FormatContext {
  /** The query's, as a BCP 47 tag. */
  readonly locale: string;
}

/** Writes the cells of a measure, in place of its format string. */
export interface CellFormatter extends Extension {
  /** It is given empty cells too. */
  readonly format: (value: CellValue, context: FormatContext) => string;
}

/** Writes the captions of a level's members. */
export interface MemberFormatter extends Extension {
  readonly format: (member: PlainMember, context: FormatContext) => string;
}

export interface PropertyFormatContext extends FormatContext {
  readonly member: PlainMember;
  /** The property's name. */
  readonly property: string;
}

/** Writes the values of a member property. */
export interface PropertyFormatter extends Extension {
  readonly format: (value: CellValue, context: PropertyFormatContext) => string;
}
