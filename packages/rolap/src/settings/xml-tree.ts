import { readXmlTree, type XmlElement } from '@cubewright/schema/internal';

export type { XmlElement };

/**
 * The root element of one of Mondrian's small files, such as `datasources.xml` or a file of aggregate rules.
 *
 * @throws a plain `Error` that gives the place, for text that is not well formed.
 */
export function parseXmlTree(text: string, fileName?: string): XmlElement {
  // A declaration after blank lines is an error to XML, and common in files that were pasted.
  return readXmlTree(text.replace(/^(\s+)<\?xml\s.*?\?>/s, '$1'), {
    refuse: ({ line, column, message }) => {
      throw new Error(`${fileName ? `${fileName}:` : ''}${line}:${column}: ${message}`);
    },
  });
}
