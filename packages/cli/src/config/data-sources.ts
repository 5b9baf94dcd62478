import { SaxesParser } from 'saxes';
import { configError, messageOf } from './config-error.ts';
import { expandText } from './environment.ts';
import { readExactText } from './read-file.ts';

/** A catalog of a Mondrian `datasources.xml`. */
export interface DataSourceCatalog {
  readonly name: string;
  readonly connectString: string;
  /** Where the schema is, unless the connect string says. */
  readonly definition: string | undefined;
  readonly place: string;
}

interface Element {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly line: number;
  readonly children: Element[];
  text: string;
}

export async function readDataSources(file: string): Promise<DataSourceCatalog[]> {
  const root = parseXml(await readExactText(file, 'The data sources file'), file);
  const invalid = (element: Element, message: string): Error =>
    configError('CONFIG_DATA_SOURCES', `${file}:${element.line}: ${message}.`);
  if (root.name !== 'DataSources') throw invalid(root, `The root element is <${root.name}>, not <DataSources>`);

  function textOf(parent: Element, name: string): string | undefined {
    const [element] = childrenOf(parent, name);
    if (element === undefined) return undefined;
    const text = expandText(element.text.trim(), (variable) => {
      throw invalid(element, `<${name}> needs the environment variable ${variable}`);
    });
    return text || undefined;
  }

  return childrenOf(root, 'DataSource').flatMap((source) =>
    childrenOf(source, 'Catalogs')
      .flatMap((catalogs) => childrenOf(catalogs, 'Catalog'))
      .map((catalog) => {
        const { name } = catalog.attributes;
        if (!name) throw invalid(catalog, '<Catalog> has no name');
        const connectString = textOf(catalog, 'DataSourceInfo') ?? textOf(source, 'DataSourceInfo');
        if (!connectString) throw invalid(catalog, `The catalog "${name}" has no <DataSourceInfo>`);
        return { name, connectString, definition: textOf(catalog, 'Definition'), place: `${file}:${catalog.line}` };
      }),
  );
}

function childrenOf(parent: Element, name: string): Element[] {
  return parent.children.filter((child) => child.name === name);
}

function parseXml(text: string, fileName: string): Element {
  const parser = new SaxesParser({ fileName, xmlns: false });
  const document: Element = { name: '', attributes: {}, line: 1, children: [], text: '' };
  const open = [document];
  const addText = (content: string): void => {
    open.at(-1)!.text += content;
  };
  parser.on('opentag', ({ name, attributes }) => {
    const element = { name, attributes, line: parser.line, children: [], text: '' };
    open.at(-1)!.children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', addText);
  parser.on('cdata', addText);
  try {
    // A declaration after blank lines is an error to XML, and common in files that were pasted.
    parser.write(text.replace(/^(\s+)<\?xml\s.*?\?>/s, '$1')).close();
  } catch (cause) {
    throw configError('CONFIG_DATA_SOURCES', messageOf(cause), { cause });
  }
  return document.children[0]!;
}
