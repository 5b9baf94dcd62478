import { parseXmlTree, type XmlElement } from '@cubewright/rolap/internal';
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

export async function readDataSources(file: string): Promise<DataSourceCatalog[]> {
  const root = parseXml(await readExactText(file, 'The data sources file'), file);
  const invalid = (element: XmlElement, message: string): Error =>
    configError('CONFIG_DATA_SOURCES', `${file}:${element.line}: ${message}.`);
  if (root.name !== 'DataSources') throw invalid(root, `The root element is <${root.name}>, not <DataSources>`);

  function textOf(parent: XmlElement, name: string): string | undefined {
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

function childrenOf(parent: XmlElement, name: string): XmlElement[] {
  return parent.children.filter((child) => child.name === name);
}

function parseXml(text: string, fileName: string): XmlElement {
  try {
    return parseXmlTree(text, fileName);
  } catch (cause) {
    throw configError('CONFIG_DATA_SOURCES', messageOf(cause), { cause });
  }
}
