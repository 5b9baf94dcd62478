import { createHash } from 'node:crypto';
import { wrongType } from '@cubewright/calc/internal';
import { type SchemaSource, schemaText } from '../schema-files.ts';
import { tagOf } from './locales/locale-tags.ts';
import type { PluginHost } from './plugin-host.ts';
import type { SchemaSupply } from './plugin-options.ts';

/** A schema as it comes out of the schema processors. */
export interface SchemaContent {
  readonly supply: SchemaSupply;
  /** In the engine's locale. */
  readonly source: SchemaSource;
  /** In the other locales that the processors write, by tag. */
  readonly translated: ReadonlyMap<string, string>;
  /** Absent unless the engine reloads by it. */
  readonly checksum: string | undefined;
}

export async function fetchContent(supply: SchemaSupply, host: PluginHost): Promise<SchemaContent> {
  const given = typeof supply === 'function' ? await supply() : supply;
  const translated = new Map<string, string>();
  let source = given;
  if (host.processors.length > 0) {
    const text = schemaText(given, host.settings);
    source = await runProcessors(text, host.locale, host);
    for (const locale of new Set(host.processors.flatMap(({ extension }) => extension.locales ?? []).map(tagOf))) {
      translated.set(locale, await runProcessors(text, locale, host));
    }
  }
  const checksum = host.usesChecksum ? digestOf([schemaText(source, host.settings), ...translated]) : undefined;
  return { supply, source, translated, checksum };
}

async function runProcessors(original: string, locale: string, host: PluginHost): Promise<string> {
  const { properties } = host;
  let text = original;
  for (const { extension, label } of host.processors) {
    const next: unknown = await host.ask(label, (call) => extension.process(text, { ...call, locale, properties }));
    if (typeof next !== 'string') throw wrongType(label, next, "a schema's text");
    text = next;
  }
  return text;
}

function digestOf(parts: unknown): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex');
}
