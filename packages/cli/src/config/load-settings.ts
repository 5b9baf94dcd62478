import { resolve } from 'node:path';
import { type Settings, settingsFromProperties } from '@cubewright/rolap';
import type { Config } from './config.ts';
import { readText } from './read-file.ts';

/** The entries of a Java `.properties` file. */
export async function readProperties(path: string): Promise<Record<string, string>> {
  const [{ parse }, text] = await Promise.all([import('dot-properties'), readText(path, 'The properties file')]);
  return parse(text) as Record<string, string>;
}

/** The settings of a `.properties` file, overridden by the typed ones. */
export async function loadSettings(
  { properties, settings }: Pick<Config, 'properties' | 'settings'>,
  folder: string,
  warn: (text: string) => void,
): Promise<Partial<Settings>> {
  if (properties === undefined) return settings ?? {};
  const ignored: string[] = [];
  const fromFile = settingsFromProperties(await readProperties(resolve(folder, properties)), {
    onWarning: ({ property }) => ignored.push(property),
  });
  if (ignored.length > 0) {
    warn(`CONFIG_IGNORED_PROPERTY: In ${properties}, these have no effect: ${ignored.join(', ')}.`);
  }
  return { ...fromFile, ...settings };
}
