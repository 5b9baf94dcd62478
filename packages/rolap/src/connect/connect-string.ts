import type { EngineOptions } from '../engine/engine.ts';
import { EngineError } from '../errors.ts';

/** The entries of a Mondrian connect string. Names are in lower case, as they match in any. */
export type ConnectString = ReadonlyMap<string, string>;

const OLAP4J_PREFIX = /^\s*jdbc:mondrian:/i;

/** A name (where `==` stands for `=`), and a value that is quoted (doubling the quote within) or runs to the `;`. */
const ENTRY = /((?:[^=;]|==)+)=\s*(?:'((?:[^']|'')*)'\s*|"((?:[^"]|"")*)"\s*|(?!['"\s])([^;]*))(?:;[\s;]*|$)/y;

/** @throws {@link EngineError} `CONFIG_CONNECT_STRING` for text that is not a list of `Name=value`. */
export function parseConnectString(written: string): ConnectString {
  const text = written.replace(OLAP4J_PREFIX, '').replace(/^[\s;]+/, '');
  const pattern = new RegExp(ENTRY);
  const entries = new Map<string, string>();
  while (pattern.lastIndex < text.length) {
    const match = pattern.exec(text);
    // The text is not repeated, since it may hold a password.
    if (!match) {
      const message = `Entry ${entries.size + 1} of the connect string is not of the form Name=value. Quote a value that holds a ";".`;
      throw new EngineError({ code: 'CONFIG_CONNECT_STRING', message });
    }
    const [, name, single, double, bare] = match;
    const value = single?.replaceAll("''", "'") ?? double?.replaceAll('""', '"') ?? bare!.trim();
    entries.set(name!.replaceAll('==', '=').trim().toLowerCase(), value);
  }
  return entries;
}

type ConnectedOptions = Pick<
  EngineOptions,
  'locale' | 'schemaProcessors' | 'changeListeners' | 'useContentChecksum' | 'properties'
> & { readonly role: readonly string[] | undefined };

/** What a connect string says of an engine, beside where its schema and its database are. */
export function engineOptionsOf(connect: ConnectString): ConnectedOptions {
  const namesIn = (entry: string): string[] | undefined => connect.get(entry)?.match(/[^\s,]+/g) ?? undefined;
  return {
    role: rolesOf(connect),
    locale: connect.get('locale')?.replaceAll('_', '-'),
    schemaProcessors: namesIn('dynamicschemaprocessor'),
    changeListeners: namesIn('datasourcechangelistener'),
    useContentChecksum: connect.get('usecontentchecksum')?.toLowerCase() === 'true',
    // Schema processors get these, and have no use for credentials.
    properties: Object.fromEntries([...connect].filter(([name]) => !name.startsWith('jdbc'))),
  };
}

/** `Role` lists names between commas; two commas stand for one within a name. */
function rolesOf(connect: ConnectString): string[] | undefined {
  const written = connect.get('role');
  if (!written) return undefined;
  return (written.match(/(?:[^,]|,,)+/g) ?? [written]).map((name) => name.replaceAll(',,', ',').trim());
}
