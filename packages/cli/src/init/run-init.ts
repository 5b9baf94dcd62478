import { type CubePlan, designSchema } from '@cubewright/infer/internal';
import { createEngine, type Result } from '@cubewright/rolap';
import { writeSchema } from '@cubewright/schema';
import { copyFolderOf } from '../config/data-files.ts';
import { type ExitCode, exitCodes } from '../exit-codes.ts';
import { heapGauge } from '../heap-gauge.ts';
import { render } from '../output/render.ts';
import { printable } from '../terminal/printable.ts';
import type { Terminal } from '../terminal/terminal.ts';
import { firstQuery } from './first-query.ts';
import { flagWording, type InitOptions } from './options.ts';
import { describeCubes, shellWord } from './report.ts';
import { openSource } from './sources/open-source.ts';
import { projectSettings, requireNoProject, writeProject } from './write-project.ts';

interface Project {
  readonly cubes: readonly CubePlan[];
  /** The files that were written. */
  readonly paths: readonly string[];
  readonly mdx: string;
  readonly result: Result;
}

export async function runInit(args: readonly string[], options: InitOptions, terminal: Terminal): Promise<ExitCode> {
  requireNoProject(options.folder);
  const project = await terminal.interruptible((signal) => makeProject(args, options, terminal, signal));
  if (!project) return exitCodes.interrupted;

  const { cubes, paths, mdx, result } = project;
  const place = options.folder === '.' ? 'Here' : `In ${options.folder}`;
  const lines = [
    ...describeCubes(cubes),
    `Wrote ${paths.join(' and ')}. Edit them as you like, or remove them to run init again.`,
    `${place}, cubewright query, describe, shell and serve now need no flags:`,
    '',
    `  cubewright query ${shellWord(mdx)}`,
    '',
  ];
  await terminal.print(lines.map(printable));
  await terminal.print(await render(result, 'table', { color: terminal.color }));
  return exitCodes.success;
}

/** Nothing is written until the schema has answered a query. */
async function makeProject(
  args: readonly string[],
  options: InitOptions,
  terminal: Terminal,
  signal: AbortSignal,
): Promise<Project> {
  const source = await openSource(args, options, signal);
  const { database } = source;
  try {
    const note = (text: string): void => terminal.warn(`note: ${printable(text)}`);
    for (const text of source.notes) note(text);
    const known = { ...options, name: source.name, wording: flagWording, signal };
    const { schema, cubes } = await designSchema(source.files ?? database, known, note);
    const schemaText = writeSchema(schema, { format: options.format });

    const mdx = firstQuery(cubes[0]!);
    const engine = await createEngine({ schema: schemaText, database, settings: projectSettings(), heapGauge });
    const result = await engine.query(mdx, { signal }).finally(() => engine.close());
    const paths = await writeProject(source, schemaText, options);
    for (const copy of source.files?.copies ?? []) await copy.save(copyFolderOf(options.folder));
    return { cubes, paths, mdx, result };
  } finally {
    await database.close();
  }
}
