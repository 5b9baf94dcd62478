import { SaxesParser } from 'saxes';

export interface XmlElement {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly line: number;
  readonly children: XmlElement[];
  text: string;
}

/**
 * The root element of one of Mondrian's small files, such as `datasources.xml` or a file of aggregate rules.
 *
 * @throws a plain `Error` that gives the place, for text that is not well formed.
 */
export function parseXmlTree(text: string, fileName?: string): XmlElement {
  const document: XmlElement = { name: '', attributes: {}, line: 1, children: [], text: '' };
  const open = [document];
  const addText = (content: string): void => {
    open.at(-1)!.text += content;
  };

  const parser = new SaxesParser({ fileName, xmlns: false });
  parser.on('opentag', ({ name, attributes }) => {
    const element = { name, attributes, line: parser.line, children: [], text: '' };
    open.at(-1)!.children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', addText);
  parser.on('cdata', addText);

  // A declaration after blank lines is an error to XML, and common in files that were pasted.
  parser.write(text.replace(/^(\s+)<\?xml\s.*?\?>/s, '$1')).close();
  return document.children[0]!;
}
