import { type DescribableError, describeError } from '@cubewright/mdx-parser';
import { escapeText } from '../xml/escape.ts';
import { soapEnvelope } from './envelope.ts';

/** An error as a client may see it. */
export interface Fault {
  readonly code: string;
  readonly text: string;
  /** Whether the failure is the server's. Its detail is then left out. */
  readonly isMasked: boolean;
}

/** Errors of the asker's own making. Any other may hold SQL, a password or what a role hides. */
const SHOWN = /^(XMLA|MDX|ACCESS|LIMIT)_[A-Z_]+$/;
const MASKED = /^(DATABASE|PLUGIN|SCHEMA|CONFIG)_[A-Z_]+$/;

const CULPRITS: Readonly<Record<string, string>> = {
  DATABASE: 'The database could not answer.',
  PLUGIN: 'A plug-in failed.',
  SCHEMA: 'The schema does not fit the request or the data.',
  CONFIG: "The server's configuration does not allow this.",
};

/** Analysis Services' numbers. The second tells a client that it may begin a new session. */
export const GENERAL_ERROR_NUMBER = 3238658121;
const LOST_SESSION_NUMBER = 3238789130;

export function faultOf(error: unknown): Fault {
  const code = error instanceof Error && 'code' in error ? String(error.code) : '';
  if (SHOWN.test(code)) {
    // Clients show a fault on one line, where the underlined excerpt that follows would be noise.
    return { code, text: describeError(error as DescribableError).split('\n', 1)[0]!, isMasked: false };
  }
  const shownCode = MASKED.test(code) ? code : 'INTERNAL_ERROR';
  const culprit = CULPRITS[shownCode.split('_', 1)[0]!] ?? 'The server failed.';
  return { code: shownCode, text: `${shownCode}: ${culprit} The server's log has the detail.`, isMasked: true };
}

export function writeFault({ code, text, isMasked }: Fault): string {
  const culprit = isMasked ? 'Server' : 'Client';
  const side = code === 'XMLA_MUST_UNDERSTAND' ? 'MustUnderstand' : culprit;
  const number = code === 'XMLA_UNKNOWN_SESSION' ? LOST_SESSION_NUMBER : GENERAL_ERROR_NUMBER;
  const description = escapeText(text);
  const { start, end } = soapEnvelope();
  return (
    `${start}<soap:Fault><faultcode>soap:${side}.${code}</faultcode><faultstring>${description}</faultstring>` +
    `<detail><Error ErrorCode="${number}" Description="${description}" Source="Cubewright" HelpFile=""/></detail>` +
    `</soap:Fault>${end}`
  );
}
