import { existsSync } from 'node:fs';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { stringify } from 'yaml';
import type { Config } from '../config/config.ts';
import { configError, messageOf } from '../config/config-error.ts';
import { configFileNames } from '../config/load-config.ts';
import type { InitOptions } from './options.ts';
import type { Source } from './sources/source.ts';

export function requireNoProject(folder: string): void {
  const found = configFileNames.map((name) => join(folder, name)).find((path) => existsSync(path));
  if (found === undefined) return;
  throw configError(
    'CONFIG_OUTPUT',
    `${found} exists, and init overwrites nothing. Remove it, or name another place with --folder.`,
  );
}

/** The language is written down, so that members keep their order on a server that has another. */
export function projectSettings(): NonNullable<Config['settings']> {
  return { collation: new Intl.Collator().resolvedOptions().locale };
}

/** Writes the schema and the configuration, or neither, and gives their paths. */
export async function writeProject(
  source: Source,
  schemaText: string,
  { folder, format }: InitOptions,
): Promise<string[]> {
  const stem = source.name.replace(/[^\p{L}\d_ .-]/gu, '_');
  let schema = `${stem}.${format}`;
  for (let number = 2; existsSync(join(folder, schema)); number++) schema = `${stem}-${number}.${format}`;

  const config: Config = {
    version: 1,
    settings: projectSettings(),
    catalogs: { [source.name]: { schema, database: source.config } },
  };
  const texts = new Map([
    [join(folder, schema), schemaText],
    [
      join(folder, 'cubewright.config.yaml'),
      stringify(config, { lineWidth: 0, compat: 'yaml-1.1', aliasDuplicateObjects: false }),
    ],
  ]);
  const written: string[] = [];
  try {
    await mkdir(folder, { recursive: true });
    for (const [path, text] of texts) {
      await writeFile(path, text, { flag: 'wx' });
      written.push(path);
    }
    return written;
  } catch (cause) {
    for (const path of written) await rm(path);
    throw configError('CONFIG_OUTPUT', `The project was not written: ${messageOf(cause)}.`, { cause });
  }
}
