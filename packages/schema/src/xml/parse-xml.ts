import { SaxesParser } from 'saxes';
import { printable, quote } from '../problems/quote.ts';
import { overLimit } from '../source/limits.ts';
import type { Reading } from '../source/reading.ts';
import { OPAQUE } from './doctype.ts';
import { expandEntities } from './expand-entities.ts';

export interface XmlAttribute {
  readonly value: string;
  readonly offset: number;
}

export interface XmlElement {
  readonly name: string;
  readonly offset: number;
  readonly attributes: Map<string, XmlAttribute>;
  readonly children: XmlElement[];
  text: string;
}

/** Parses XML into its root element. */
export function parseXml(source: string, reading: Reading): XmlElement {
  const { report, limits } = reading;
  const { text, sourceOffset } = expandEntities(source, reading);
  const parser = new SaxesParser({ position: false });
  const open: XmlElement[] = [];
  let root: XmlElement | undefined;
  let lastClosed: XmlElement | undefined;
  let attributesFrom = 0;
  let nodes = 0;
  const countNode = (): void => {
    if (++nodes > limits.maxSchemaNodes)
      report.stop(sourceOffset(parser.position), overLimit('maxSchemaNodes', limits));
  };

  parser.on('opentagstart', ({ name }) => {
    countNode();
    const start = text.lastIndexOf('<', parser.position - 1);
    const element: XmlElement = { name, offset: sourceOffset(start), attributes: new Map(), children: [], text: '' };
    if (open.length >= limits.maxSchemaDepth) report.stop(element.offset, overLimit('maxSchemaDepth', limits));
    root ??= element;
    open.at(-1)?.children.push(element);
    open.push(element);
    attributesFrom = start + 1 + name.length;
  });
  parser.on('attribute', ({ name, value }) => {
    countNode();
    open.at(-1)?.attributes.set(name, { value, offset: sourceOffset(text.indexOf(name, attributesFrom)) });
    attributesFrom = parser.position;
  });
  parser.on('closetag', () => {
    lastClosed = open.pop();
  });
  for (const event of ['text', 'cdata'] as const) {
    parser.on(event, (content: string) => {
      const element = open.at(-1);
      if (element) element.text += content;
    });
  }
  parser.on('error', ({ message }) => {
    const { offset, cause } = explain(message, text, parser.position, lastClosed);
    report.stop(sourceOffset(offset), { code: 'SCHEMA_SYNTAX', message: `This is not well-formed XML: ${cause}` });
  });

  parser.write(text).close();
  // The parser has reported a document with no root.
  return root!;
}

/** The parser notices the commonest slips late, and does not name them. */
function explain(
  message: string,
  text: string,
  position: number,
  lastClosed: XmlElement | undefined,
): { offset: number; cause: string } {
  const read = text.slice(0, position);
  if (message.startsWith('unexpected close tag') && lastClosed) {
    return { offset: Math.max(0, read.lastIndexOf('<')), cause: `<${lastClosed.name}> must be closed first.` };
  }
  if (message.startsWith('undefined entity')) {
    const offset = read.lastIndexOf('&');
    return { offset, cause: `the entity ${quote(read.slice(offset))} is not declared.` };
  }
  if (/entity|unclosed tag|unexpected end/.test(message)) {
    const offset = bareAmpersandIn(read);
    if (offset !== undefined) return { offset, cause: 'an "&" must be written "&amp;".' };
  }
  const cause = read.endsWith('<') ? 'a "<" in a value must be written "&lt;".' : printable(message);
  return { offset: Math.max(0, position - 1), cause: cause.endsWith('.') ? cause : `${cause}.` };
}

function bareAmpersandIn(text: string): number | undefined {
  const tokens = new RegExp(`${OPAQUE}|<!(?:DOCTYPE|ENTITY)[^<>]*|&(?![^\\s&;<>"']+;)`, 'gs');
  for (const { 0: token, index } of text.matchAll(tokens)) if (token === '&') return index;
  return undefined;
}
