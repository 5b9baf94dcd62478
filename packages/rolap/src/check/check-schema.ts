import type { Database } from '@cubewright/dialects';
import { readSchema, SchemaError, type SchemaProblem, validateSchema } from '@cubewright/schema';
import { createEngine } from '../engine/create-engine.ts';
import type { EngineOptions } from '../engine/engine.ts';
import { ModelContext } from '../model/model-context.ts';
import { buildCubeModels } from '../model/schema-model.ts';
import { PluginHost } from '../plugins/plugin-host.ts';
import { readMemberTables } from '../plugins/readers/member-tables.ts';
import { fetchContent } from '../plugins/schema-content.ts';
import { SchemaPlugins } from '../plugins/schema-plugins.ts';
import { resolveSettings } from '../settings/settings.ts';
import { checkColumns } from './columns.ts';
import { checkData } from './data.ts';
import { Findings } from './findings.ts';
import { checkFormulaSyntax } from './formula-syntax.ts';
import { isRefusedSql } from './refused-sql.ts';

export interface CheckOptions extends Omit<EngineOptions, 'database'> {
  /** With it, tables, columns, the names in formulas and the data are checked too. That reads every fact table. */
  readonly database?: Database | undefined;
  readonly signal?: AbortSignal | undefined;
}

/** Every problem of a schema, in the order of its text. One that has only warnings can be used. */
export async function checkSchema({ database, signal, ...options }: CheckOptions): Promise<SchemaProblem[]> {
  const host = new PluginHost(options, resolveSettings(options.settings));
  const { source } = await fetchContent(options.schema, host);
  const found = validateSchema(source, host.settings);
  let findings: Findings | undefined;
  try {
    findings = new Findings(readSchema(source, host.settings), found);
    checkFormulaSyntax(findings, host.settings);
    if (database !== undefined && !findings.hasErrors)
      await checkAgainst({ ...options, database }, host, findings, signal);
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    // A schema that cannot be read has had all its problems told.
    findings?.addAll(error.problems);
  }
  return findings?.inOrder() ?? found;
}

async function checkAgainst(
  options: EngineOptions,
  host: PluginHost,
  findings: Findings,
  signal: AbortSignal | undefined,
): Promise<void> {
  const { database } = options;
  const { document } = findings;
  const plugins = new SchemaPlugins(host, document);
  const memberTables = await readMemberTables(document.schema, plugins);
  const context = new ModelContext(document, database.dialect, plugins, memberTables, host.settings);
  const cubes = buildCubeModels(context, host.settings);
  const inspection = { database, cubes, findings, signal };
  await checkData(inspection, await checkColumns(inspection));

  try {
    await (await createEngine(options)).close();
  } catch (error) {
    // Reading the members that a formula names fails on a wrong column, which has been told with its place.
    if (!isRefusedSql(error) || !findings.hasErrors) throw error;
  }
}
