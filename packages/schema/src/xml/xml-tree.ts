/**
 * The one reader of XML into a tree: for schemas, for Mondrian's other files and for XMLA requests. It expands no
 * entity that a document declares. Each caller sets its own limits, and words its own errors:
 *
 *     readXmlTree(text, { maxDepth: 32, refuse: (fault) => { throw new RequestError(fault.kind); } })
 */
import { SaxesParser } from 'saxes';

export interface XmlElement {
  readonly name: string;
  /** Empty unless the tree was read with `namespaces`. */
  readonly namespace: string;
  readonly attributes: Record<string, string | undefined>;
  readonly children: XmlElement[];
  text: string;
  /** How much of its parent's text comes before it. */
  readonly textOffset: number;
  /** Where its `<` is. */
  readonly offset: number;
  readonly line: number;
  /** Where the name of each attribute is, by that name as it is written. */
  readonly attributeOffsets: Map<string, number>;
}

export interface XmlFault {
  readonly kind: 'syntax' | 'doctype' | 'too many nodes' | 'too deep';
  /** For a fault of syntax, in the parser's words. */
  readonly message: string;
  readonly offset: number;
  readonly line: number;
  readonly column: number;
  readonly lastClosed: XmlElement | undefined;
}

export interface XmlTreeOptions {
  /** Resolves prefixes, and names elements and attributes without them. */
  readonly namespaces?: boolean;
  readonly refusesDoctype?: boolean;
  /** The most elements and attributes. */
  readonly maxNodes?: number;
  readonly maxDepth?: number;
  /** Turns an offset in the text into the one that an element keeps, where the text was made from another. */
  readonly sourceOffset?: (offset: number) => number;
  readonly refuse: (fault: XmlFault) => never;
}

/** The root element of a document. */
export function readXmlTree(text: string, options: XmlTreeOptions): XmlElement {
  const { namespaces = false, maxNodes = Infinity, maxDepth = Infinity, sourceOffset = (offset) => offset } = options;
  const parser = new SaxesParser({ xmlns: namespaces, position: false });
  const open: XmlElement[] = [];
  let root: XmlElement | undefined;
  let lastClosed: XmlElement | undefined;
  let nodes = 0;
  /** The start tag that is being read. */
  let tag = { offset: 0, readTo: 0, attributeOffsets: new Map<string, number>() };

  const refuse = (kind: XmlFault['kind'], offset = parser.position, message = ''): never =>
    options.refuse({ kind, message, offset, line: parser.line, column: parser.column, lastClosed });
  const countNode = (): void => {
    if (++nodes > maxNodes) refuse('too many nodes');
  };
  const addText = (content: string): void => {
    const element = open.at(-1);
    if (element) element.text += content;
  };

  parser.on('opentagstart', ({ name }) => {
    countNode();
    const offset = text.lastIndexOf('<', parser.position - 1);
    if (open.length >= maxDepth) refuse('too deep', offset);
    tag = { offset, readTo: offset + 1 + name.length, attributeOffsets: new Map() };
  });
  parser.on('attribute', ({ name }) => {
    countNode();
    tag.attributeOffsets.set(name, sourceOffset(text.indexOf(name, tag.readTo)));
    tag.readTo = parser.position;
  });
  parser.on('opentag', ({ name, local, uri, attributes }) => {
    const element: XmlElement = {
      name: local ?? name,
      namespace: uri ?? '',
      attributes: valuesOf(attributes),
      children: [],
      text: '',
      textOffset: open.at(-1)?.text.length ?? 0,
      offset: sourceOffset(tag.offset),
      line: parser.line,
      attributeOffsets: tag.attributeOffsets,
    };
    root ??= element;
    open.at(-1)?.children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => {
    lastClosed = open.pop();
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('error', ({ message }) => refuse('syntax', parser.position, message));
  if (options.refusesDoctype) parser.on('doctype', () => refuse('doctype'));

  parser.write(text).close();
  // The parser has reported a document with no root.
  return root!;
}

/** With namespaces, the parser gives each attribute as an object. */
function valuesOf(attributes: Record<string, string | { local: string; value: string }>): XmlElement['attributes'] {
  const values: XmlElement['attributes'] = Object.create(null);
  for (const [name, attribute] of Object.entries(attributes)) {
    if (typeof attribute === 'string') values[name] = attribute;
    else values[attribute.local] = attribute.value;
  }
  return values;
}
