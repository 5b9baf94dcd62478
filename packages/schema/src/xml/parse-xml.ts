import { printable, quote } from '../problems/quote.ts';
import { overLimit } from '../source/limits.ts';
import type { Reading } from '../source/reading.ts';
import { OPAQUE } from './doctype.ts';
import { expandEntities } from './expand-entities.ts';
import { readXmlTree, type XmlElement, type XmlFault } from './xml-tree.ts';

/** Parses a schema's XML into its root element, whose offsets are those of the source. */
export function parseXml(source: string, reading: Reading): XmlElement {
  const { report, limits } = reading;
  const { text, sourceOffset } = expandEntities(source, reading);
  const refuse = (fault: XmlFault): never => {
    if (fault.kind !== 'syntax') {
      const limit = fault.kind === 'too deep' ? 'maxSchemaDepth' : 'maxSchemaNodes';
      return report.stop(sourceOffset(fault.offset), overLimit(limit, limits));
    }
    const { offset, cause } = explain(fault, text);
    const message = `This is not well-formed XML: ${cause}`;
    return report.stop(sourceOffset(offset), { code: 'SCHEMA_SYNTAX', message });
  };
  return readXmlTree(text, { maxNodes: limits.maxSchemaNodes, maxDepth: limits.maxSchemaDepth, sourceOffset, refuse });
}

/** The parser notices the commonest slips late, and does not name them. */
function explain({ message, offset: position, lastClosed }: XmlFault, text: string): { offset: number; cause: string } {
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
