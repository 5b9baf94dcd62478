import { readdir, readFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { definePlugin, type Plugin } from '@cubewright/udf-sdk';
import { EngineError } from '../../errors.ts';
import { writeSchema } from '../../schema-files.ts';
import { fallbacksOf, localeKey } from './locale-tags.ts';

const NAMES = ['localize', 'mondrian.i18n.LocalizingDynamicSchemaProcessor'];
const BASE = '';
/** `%{key}`, or `%{key=text}` with the text to use where no file has the key. */
const VARIABLE = /%\{([^}=]*)(?:=([^}]*))?\}/g;
/** An entity in a text stays one, as files written for Mondrian have them. */
const UNSAFE_IN_XML = /[<>"'\n\t]|&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)/g;

type Texts = ReadonlyMap<string, string>;

export interface LocalizingOptions {
  /** The path that the files share: `i18n/locale` for `i18n/locale.properties`, `i18n/locale_de.properties` and so on. */
  readonly bundle: string;
}

/**
 * The plug-in whose schema processor `localize` replaces each `%{key}` with its text from a bundle of `.properties`
 * files. It also answers to Mondrian's class name.
 */
export async function localizingPlugin({ bundle }: LocalizingOptions): Promise<Plugin> {
  const files = await readBundle(bundle.replace(/\.properties$/, ''));
  const locales = [...files.keys()].filter((locale) => locale !== BASE);
  const process = (text: string, { locale }: { readonly locale: string }): string =>
    substitute(
      text,
      [...fallbacksOf(locale), BASE].flatMap((each) => files.get(each) ?? []),
    );
  return definePlugin({
    name: 'localizing',
    spiVersion: 1,
    schemaProcessors: NAMES.map((name) => ({ name, locales, process })),
  });
}

function substitute(schema: string, files: readonly Texts[]): string {
  // In YAML, what a text may hold depends on how it is quoted. In XML it does not.
  const xml = schema.trimStart().startsWith('<') ? schema : writeSchema(schema, { format: 'xml' });
  const replaceIn = (part: string, protect: (text: string) => string): string =>
    part.replace(VARIABLE, (variable, key: string, fallback: string | undefined) => {
      const text = files.find((texts) => texts.has(key.trim()))?.get(key.trim());
      return text === undefined ? (fallback ?? variable) : protect(text);
    });
  return xml
    .split(/(<!\[CDATA\[.*?\]\]>)/s)
    .map((part, index) => replaceIn(part, index % 2 === 0 ? escapeForXml : escapeForCdata))
    .join('');
}

function escapeForXml(text: string): string {
  return text.replace(UNSAFE_IN_XML, (character) => `&#${character.charCodeAt(0)};`);
}

function escapeForCdata(text: string): string {
  return text.replaceAll(']]>', ']]]]><![CDATA[>');
}

/** The texts of each file, by its locale. */
async function readBundle(bundle: string): Promise<Map<string, Texts>> {
  const { parse } = await import('dot-properties');
  const [folder, stem] = [dirname(bundle), basename(bundle)];
  const files = new Map<string, Texts>();
  try {
    for (const name of await readdir(folder)) {
      const match = name.startsWith(stem)
        ? /^(?:_([a-z]{2,3}(?:_\w+)?))?\.properties$/.exec(name.slice(stem.length))
        : null;
      if (match === null) continue;
      const entries = parse(decode(await readFile(join(folder, name)))) as Record<string, string>;
      files.set(localeKey(match[1] ?? BASE), new Map(Object.entries(entries)));
    }
  } catch (cause) {
    throw bundleError(bundle, (cause as Error).message, cause);
  }
  if (files.size === 0) {
    throw bundleError(bundle, `there is no ${stem}.properties, nor any like ${stem}_de.properties.`);
  }
  return files;
}

function bundleError(bundle: string, reason: string, cause?: unknown): EngineError {
  return new EngineError({
    code: 'CONFIG_LOCALE_BUNDLE',
    message: `The bundle ${bundle} cannot be read: ${reason}`,
    cause,
  });
}

/** As Java does, it takes for Latin-1 what is not UTF-8. A mark says UTF-16, in which Windows' editors save. */
function decode(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder('utf-16le').decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}
