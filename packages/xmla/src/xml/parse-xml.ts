import { SaxesParser } from 'saxes';
import { XmlaError } from '../xmla-error.ts';

export interface XmlElement {
  readonly name: string;
  readonly namespace: string;
  /** By local name. */
  readonly attributes: ReadonlyMap<string, string>;
  readonly children: XmlElement[];
  text: string;
}

/** The deepest request of the protocol has seven levels. */
const MAX_DEPTH = 32;
const MAX_NODES = 100_000;

/** Reads a document into a tree, and gives its root. No entity is ever expanded. */
export function parseXml(text: string): XmlElement {
  const document: XmlElement = { name: '', namespace: '', attributes: new Map(), children: [], text: '' };
  const open = [document];
  let nodes = 0;

  const countNode = (): void => {
    if (++nodes <= MAX_NODES) return;
    throw new XmlaError('LIMIT_REQUEST_SIZE', `The request has more than ${MAX_NODES} elements and attributes.`);
  };
  const addText = (part: string): void => {
    open.at(-1)!.text += part;
  };

  const parser = new SaxesParser({ xmlns: true });
  parser.on('error', ({ message }) => {
    throw new XmlaError('XMLA_MALFORMED_XML', `The request is not well-formed XML: ${message.slice(0, 200)}`);
  });
  parser.on('doctype', () => {
    throw new XmlaError('XMLA_DOCTYPE', 'A request may not have a DOCTYPE.');
  });
  parser.on('attribute', countNode);
  parser.on('opentag', (tag) => {
    countNode();
    if (open.length > MAX_DEPTH) {
      throw new XmlaError('LIMIT_REQUEST_DEPTH', `The request's elements are nested more than ${MAX_DEPTH} deep.`);
    }
    const attributes = new Map(Object.values(tag.attributes).map(({ local, value }) => [local, value]));
    const element: XmlElement = { name: tag.local, namespace: tag.uri, attributes, children: [], text: '' };
    open.at(-1)!.children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', addText);
  parser.on('cdata', addText);
  // Some clients put a line break before the XML declaration.
  parser.write(text.trimStart()).close();
  return document.children[0]!;
}
