import { configError } from './config-error.ts';

/** The entries of a Mondrian connect string. Names are in lower case, as they match in any. */
export type ConnectString = ReadonlyMap<string, string>;

const olap4jPrefix = /^\s*jdbc:mondrian:/i;

/** A name (where `==` stands for `=`), and a value that is quoted (doubling the quote within) or runs to the `;`. */
const entry = /((?:[^=;]|==)+)=\s*(?:'((?:[^']|'')*)'\s*|"((?:[^"]|"")*)"\s*|(?!['"\s])([^;]*))(?:;[\s;]*|$)/y;

export function isConnectString(text: string): boolean {
  return olap4jPrefix.test(text) || /^[\s;]*[\w. ]+=/.test(text);
}

export function parseConnectString(written: string): ConnectString {
  const text = written.replace(olap4jPrefix, '').replace(/^[\s;]+/, '');
  const pattern = new RegExp(entry);
  const entries = new Map<string, string>();
  while (pattern.lastIndex < text.length) {
    const match = pattern.exec(text);
    // The text is not repeated, since it may hold a password.
    if (!match) {
      throw configError(
        'CONFIG_CONNECT_STRING',
        `Entry ${entries.size + 1} of the connect string is not of the form Name=value. Quote a value that holds a ";".`,
      );
    }
    const [, name, single, double, bare] = match;
    const value = single?.replaceAll("''", "'") ?? double?.replaceAll('""', '"') ?? bare!.trim();
    entries.set(name!.replaceAll('==', '=').trim().toLowerCase(), value);
  }
  return entries;
}

/** `Role` lists names between commas; two commas stand for one within a name. */
export function rolesOf(connect: ConnectString): string[] | undefined {
  const written = connect.get('role');
  if (!written) return undefined;
  return (written.match(/(?:[^,]|,,)+/g) ?? [written]).map((name) => name.replaceAll(',,', ',').trim());
}
