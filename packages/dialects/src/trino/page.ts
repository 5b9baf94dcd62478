/** One answer of the coordinator about a statement. */
export interface Page {
  readonly id: string;
  readonly nextUri?: string;
  readonly columns?: readonly { readonly name: string; readonly type: string }[];
  readonly data?: readonly (readonly unknown[])[];
  readonly error?: { readonly message: string; readonly errorName: string };
}

const LONG_INTEGER = /[[,:]-?\d{16,}[\],}]/;
const TEXT_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** Undefined if the text is no page. */
export function parsePage(text: string): Page | undefined {
  try {
    const page = JSON.parse(LONG_INTEGER.test(text) ? text.replace(TEXT_OR_NUMBER, quoteIfLong) : text);
    return typeof page.id === 'string' ? page : undefined;
  } catch {
    return undefined;
  }
}

/** A BIGINT comes as a JSON number, which would lose its last digits. */
function quoteIfLong(token: string): string {
  return /^-?\d{16,}$/.test(token) ? `"${token}"` : token;
}
