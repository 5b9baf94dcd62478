import { readXmlTree, type XmlElement, type XmlFault } from '@cubewright/rolap/internal';
import { XmlaError } from '../xmla-error.ts';

export type { XmlElement };

/** The deepest request of the protocol has seven levels. */
const MAX_DEPTH = 32;
const MAX_NODES = 100_000;

/** Reads a request into a tree of local names, and gives its root. No entity is ever expanded. */
export function parseXml(text: string): XmlElement {
  // Some clients put a line break before the XML declaration.
  return readXmlTree(text.trimStart(), {
    namespaces: true,
    refusesDoctype: true,
    maxNodes: MAX_NODES,
    maxDepth: MAX_DEPTH,
    refuse,
  });
}

function refuse({ kind, line, column, message }: XmlFault): never {
  switch (kind) {
    case 'syntax': {
      const cause = `${line}:${column}: ${message}`.slice(0, 200);
      throw new XmlaError('XMLA_MALFORMED_XML', `The request is not well-formed XML: ${cause}`);
    }
    case 'doctype':
      throw new XmlaError('XMLA_DOCTYPE', 'A request may not have a DOCTYPE.');
    case 'too many nodes':
      throw new XmlaError('LIMIT_REQUEST_SIZE', `The request has more than ${MAX_NODES} elements and attributes.`);
    case 'too deep':
      throw new XmlaError('LIMIT_REQUEST_DEPTH', `The request's elements are nested more than ${MAX_DEPTH} deep.`);
  }
}
