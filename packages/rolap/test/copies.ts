import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Database } from '@cubewright/dialects';
import { onTestFinished } from 'vitest';
import { createEngine, type Engine, type EngineOptions, type SelectOptions } from '../src/index.ts';
import { type LocalCopy, type LocalCopyOptions, openLocalCopy } from '../src/local-copy/index.ts';

/** The path of a copy in a folder that ends with the test. */
export function copyPath(): string {
  const folder = mkdtempSync(join(tmpdir(), 'cubewright-copy-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return join(folder, 'shop.copy.duckdb');
}

export async function openCopy(options: Omit<LocalCopyOptions, 'path'> & { path?: string }): Promise<LocalCopy> {
  const copy = await openLocalCopy({ ...options, path: options.path ?? copyPath() });
  onTestFinished(() => copy.close());
  return copy;
}

export async function openEngine(options: EngineOptions): Promise<Engine> {
  const engine = await createEngine(options);
  onTestFinished(() => engine.close());
  return engine;
}

/** A copy that has been made, and an engine on it. */
export async function copied(options: Parameters<typeof openCopy>[0]): Promise<{ copy: LocalCopy; engine: Engine }> {
  const { schema, database, settings, plugins } = options;
  const copy = await openCopy(options);
  await copy.refresh();
  return { copy, engine: await openEngine({ schema, database, settings, plugins, localCopy: copy }) };
}

/** The first cell of a query, and where it was read. */
export async function firstCell(engine: Engine, mdx = 'SELECT FROM C', options?: SelectOptions): Promise<unknown[]> {
  const result = await engine.query(mdx, options);
  return [result.cell(0).value, result.age?.readFrom];
}

/** The same database, but for a test that fails if anything is asked of it. */
export function untouchable({ dialect, id }: Database): Database {
  const refuse = (name: string | symbol) => () => {
    throw new Error(`The source was asked for ${String(name)}.`);
  };
  const known = { dialect, id };
  return new Proxy(known, { get: (_, name) => (name in known ? known[name] : refuse(name)) }) as unknown as Database;
}
