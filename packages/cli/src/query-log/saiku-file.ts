import { parseXmlTree } from '@cubewright/rolap/internal';
import { configError, messageOf } from '../config/config-error.ts';
import { parseJson } from './json-lines.ts';

interface SavedQuery {
  readonly mdx?: unknown;
  readonly parameters?: Readonly<Record<string, unknown>> | null;
}

/** The MDX of a query that Saiku saved: as XML up to its version 2, and as JSON since. Undefined if it has none. */
export function savedSaikuQuery(text: string, path: string): string | undefined {
  const mdx = text.trimStart().startsWith('<') ? fromXml(text, path) : fromJson(text, path);
  return mdx?.trim() || undefined;
}

function fromXml(text: string, path: string): string | undefined {
  try {
    return parseXmlTree(text).children.find(({ name }) => name === 'MDX')?.text;
  } catch (cause) {
    throw configError('CONFIG_FILE', `${path} is not well-formed XML: ${messageOf(cause)}`, { cause });
  }
}

function fromJson(text: string, path: string): string | undefined {
  const { mdx, parameters } = Object(parseJson(text, path)) as SavedQuery;
  if (typeof mdx !== 'string') return undefined;
  // Saiku pastes each saved value into the text.
  return mdx.replace(/\$\{([^}]+)\}/g, (placeholder, name: string) => {
    const value = parameters?.[name];
    return typeof value === 'string' || typeof value === 'number' ? String(value) : placeholder;
  });
}
