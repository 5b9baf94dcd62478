/** `XMLA_` marks a request that breaks the protocol. The other prefixes mean what they do in the engine. */
export type XmlaErrorCode = `${'XMLA' | 'ACCESS' | 'LIMIT'}_${string}`;

export class XmlaError extends Error {
  override readonly name = 'XmlaError';

  constructor(
    readonly code: XmlaErrorCode,
    message: string,
    readonly suggestions: readonly string[] = [],
  ) {
    super(message);
  }
}

/** A client's text as a message quotes it, cut short so that a fault stays small. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 100 ? `${text.slice(0, 100)}…` : text);
}
