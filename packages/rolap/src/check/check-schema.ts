import type { Database } from '@cubewright/dialects';
import { bindCubes } from '../cubes/cube-model.ts';
import { createEngine } from '../engine/create-engine.ts';
import type { EngineOptions } from '../engine/engine.ts';
import { PluginHost } from '../plugins/plugin-host.ts';
import { fetchContent, type SchemaContent } from '../plugins/schema-content.ts';
import { SchemaError, type SchemaProblem } from '../schema-files.ts';
import { resolveSettings } from '../settings/settings.ts';
import { isRefusedSql } from '../sql/refused-sql.ts';
import { textProblems } from '../translate/text-problems.ts';
import { Translation } from '../translate/translation.ts';
import { checkAggregateTables } from './aggregate-tables.ts';
import { checkColumns } from './columns.ts';
import { checkData } from './data.ts';
import { Findings } from './findings.ts';
import { checkGaps } from './gaps.ts';
import { checkKeys } from './keys.ts';
import { checkMeasures } from './measures.ts';

export interface CheckOptions extends Omit<EngineOptions, 'database'> {
  /** With it, tables, columns, the names in formulas and the data are checked too. That reads every fact table. */
  readonly database?: Database | undefined;
  readonly signal?: AbortSignal | undefined;
}

/** Every problem of a schema, in the order of its text. One that has only warnings can be used. */
export async function checkSchema({ database, signal, ...options }: CheckOptions): Promise<SchemaProblem[]> {
  const host = new PluginHost(options, resolveSettings(options.settings));
  const content = await fetchContent(options.schema, host);
  const findings = new Findings(textProblems(content.source, host));
  try {
    if (database !== undefined && !findings.hasErrors) {
      await checkAgainst({ ...options, database }, content, host, findings, signal);
    }
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    findings.addAll(error.problems);
  }
  return findings.inOrder();
}

async function checkAgainst(
  options: EngineOptions,
  content: SchemaContent,
  host: PluginHost,
  findings: Findings,
  signal: AbortSignal | undefined,
): Promise<void> {
  const { database } = options;
  const { dialect } = database;
  const { model, plugins } = await Translation.of(content, host, database, ({ problems }) => findings.addAll(problems));
  const cubes = bindCubes(model, { dialect, plugins, settings: host.settings });
  const inspection = { database, cubes, findings, signal };
  const sound = await checkColumns(inspection);
  await checkMeasures(inspection, sound);
  await checkData(inspection, sound);
  await checkKeys(inspection, sound);
  await checkAggregateTables(inspection);

  try {
    const engine = await createEngine({ ...options, role: undefined, localCopy: undefined });
    try {
      if (!findings.hasErrors) await checkGaps(inspection, engine);
    } finally {
      await engine.close();
    }
  } catch (error) {
    // Reading the members that a formula names fails on a wrong column, which has been told with its place.
    if (!isRefusedSql(error) || !findings.hasErrors) throw error;
  }
}
