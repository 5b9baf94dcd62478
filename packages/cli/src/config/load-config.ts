import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Config } from './config.ts';
import { readConfigDocument } from './config-document.ts';
import { configError } from './config-error.ts';
import { expandValues, type KeyPath } from './environment.ts';

export interface ConfigFile {
  readonly config: Config;
  /** Absolute. Undefined where there is no file, and the configuration is empty. */
  readonly path: string | undefined;
  /** What the configuration's paths are relative to. */
  readonly folder: string;
  /** An error that points at a key. The message completes a sentence that starts with the key. */
  mistake(key: KeyPath, message: string, suggestions?: readonly string[]): Error;
}

export interface LoadOptions {
  /** Whether to read `users`, `server` and `cache`, whose secrets only a server needs to be given. */
  readonly forServer?: boolean;
  /** A schema that is named needs no database, and so no catalog. */
  readonly forSchemaAlone?: boolean;
}

export const configFileNames = ['ts', 'mts', 'js', 'mjs', 'cjs', 'json', 'yaml', 'yml'].map(
  (extension) => `cubewright.config.${extension}`,
);

/** Reads and checks the given configuration, or else that of the working folder. All its mistakes are thrown together. */
export async function loadConfig(given: string | undefined, { forServer }: LoadOptions = {}): Promise<ConfigFile> {
  const found = given ?? findConfig();
  if (found === undefined) return withoutFile({});

  const path = resolve(found);
  const [document, { configModel, wording }] = await Promise.all([
    readConfigDocument(path),
    import('./config-model.ts'),
  ]);
  const mistake: ConfigFile['mistake'] = (key, message, suggestions = []) =>
    configError('CONFIG_INVALID', `${document.placeOf(key)}: ${keyText(key)} ${message}.`, { suggestions });

  const unset: Error[] = [];
  const written = forServer ? document.value : withoutServer(document.value);
  const value = document.isCode
    ? written
    : expandValues(written, (name, key) => unset.push(mistake(key, `needs the environment variable ${name}`)));
  if (unset.length > 0) throw new AggregateError(unset);

  const parsed = configModel.safeParse(value, { error: wording });
  if (parsed.success) return { config: parsed.data, path, folder: dirname(path), mistake };
  throw new AggregateError(
    parsed.error.issues.map((issue) =>
      mistake(issue.path, issue.message, issue.code === 'custom' ? issue.params?.suggestions : []),
    ),
  );
}

/** A configuration that the program made itself. */
export function withoutFile(config: Config): ConfigFile {
  const mistake = (key: KeyPath, message: string): Error =>
    configError('CONFIG_INVALID', `${keyText(key)} ${message}.`);
  return { config, path: undefined, folder: process.cwd(), mistake };
}

function findConfig(): string | undefined {
  const found = configFileNames.filter((name) => existsSync(name));
  if (found.length < 2) return found[0];
  throw configError('CONFIG_FILE', `This folder has ${found.join(' and ')}. Keep one, or choose with --config.`);
}

function withoutServer(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return { ...value, users: undefined, server: undefined, cache: undefined };
}

function keyText(path: KeyPath): string {
  const steps = path.map((step) =>
    /^[A-Za-z_]\w*$/.test(String(step)) ? `.${String(step)}` : `[${JSON.stringify(step)}]`,
  );
  return steps.join('').replace(/^\./, '') || 'The configuration';
}
