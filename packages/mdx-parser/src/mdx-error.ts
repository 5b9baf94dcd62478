import { positionOf, type Span } from './span.ts';

/** The prefix of a code says whose problem the error is. */
export type MdxErrorCode = `${'MDX' | 'SCHEMA' | 'ACCESS' | 'LIMIT' | 'CONFIG' | 'PLUGIN'}_${string}`;

export interface MdxErrorOptions {
  readonly code: MdxErrorCode;
  readonly message: string;
  readonly span?: Span;
  /** Names that the user may have meant, nearest first, written as they would type them. */
  readonly suggestions?: readonly string[];
  readonly cause?: unknown;
}

const BRAND = Symbol.for('cubewright.MdxError');

/** A statement that cannot be parsed, resolved or evaluated. */
export class MdxError extends Error {
  override readonly name = 'MdxError';
  readonly code: MdxErrorCode;
  readonly span: Span | undefined;
  readonly suggestions: readonly string[];

  constructor({ code, message, span, suggestions = [], cause }: MdxErrorOptions) {
    super(message, cause === undefined ? undefined : { cause });
    this.code = code;
    this.span = span;
    this.suggestions = [...new Set(suggestions)];
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** A plug-in may have its own copy of this package, whose errors are ours too. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass inherits this, and keeps the usual test.
    const isBranded = this === MdxError && value instanceof Error && BRAND in value;
    // biome-ignore lint/complexity/noThisInStatic: as above.
    return isBranded || Function.prototype[Symbol.hasInstance].call(this, value);
  }

  get line(): number | undefined {
    return this.span && positionOf(this.span).line;
  }

  get column(): number | undefined {
    return this.span && positionOf(this.span).column;
  }
}
