import { EngineError, type EngineErrorCode } from '../../errors.ts';

export interface PatternOptions {
  readonly ignoreCase: boolean;
  /** Of the error, if the text is not a regular expression. */
  readonly code: EngineErrorCode;
}

/** A regular expression in Java's manner, which matches whole names. */
export function wholeNamePattern(source: string, { ignoreCase, code }: PatternOptions): RegExp {
  const body = source.replace(/^\(\?i\)/, '').replace(/\\Q(.*?)(?:\\E|$)/g, (_, text: string) => escapePattern(text));
  const flags = `${ignoreCase || source.startsWith('(?i)') ? 'i' : ''}${/\\p\{/i.test(body) ? 'u' : ''}`;
  try {
    return new RegExp(`^(?:${body})$`, flags);
  } catch (cause) {
    const message = `The pattern "${source}" for aggregate tables is not a regular expression.`;
    throw new EngineError({ code, message, cause });
  }
}

export function escapePattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

export function isSameName(a: string, b: string, ignoreCase: boolean): boolean {
  return ignoreCase ? a.toLowerCase() === b.toLowerCase() : a === b;
}
