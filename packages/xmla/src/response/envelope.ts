import { escapeText } from '../xml/escape.ts';
import { SOAP, XMLA, XSD, XSI } from '../xml/namespaces.ts';

export interface Envelope {
  readonly start: string;
  readonly end: string;
}

export const EMPTY_ROOT = `<root xmlns="${XMLA}:empty"/>`;

export function soapEnvelope(sessionId?: string): Envelope {
  const session = sessionId && `<Session xmlns="${XMLA}" SessionId="${escapeText(sessionId)}"/>`;
  const header = session ? `<soap:Header>${session}</soap:Header>` : '';
  return {
    start: `<?xml version="1.0" encoding="UTF-8"?><soap:Envelope xmlns:soap="${SOAP}">${header}<soap:Body>`,
    end: '</soap:Body></soap:Envelope>',
  };
}

/** What stands around the `root` of an answer. */
export function answerEnvelope(method: 'Discover' | 'Execute', sessionId: string | undefined): Envelope {
  const { start, end } = soapEnvelope(sessionId);
  return { start: `${start}<${method}Response xmlns="${XMLA}"><return>`, end: `</return></${method}Response>${end}` };
}

export function rootStart(kind: 'rowset' | 'mddataset'): string {
  return `<root xmlns="${XMLA}:${kind}" xmlns:xsi="${XSI}" xmlns:xsd="${XSD}">`;
}

/** What the Content property asks for. `data` is rows or cells, and `axes` is all else of an mddataset. */
export function wantedParts(properties: ReadonlyMap<string, string>): Record<'schema' | 'axes' | 'data', boolean> {
  const content = properties.get('Content')?.toLowerCase() ?? 'schemadata';
  if (content === 'metadata') return { schema: true, axes: true, data: false };
  const data = content !== 'schema' && content !== 'none';
  return { schema: content.startsWith('schema'), axes: data, data };
}
