import { parseStatement, type RefreshStatement, type Statement } from '@cubewright/mdx-parser';
import type { Catalog } from '../access/catalogs.ts';
import type { Call, Content } from '../call.ts';
import type { Parameters } from '../request/read-request.ts';
import { EMPTY_ROOT } from '../response/envelope.ts';
import { writeRowset } from '../response/write-rowset.ts';
import { bindUndeclared } from './bind-parameters.ts';
import { dataset } from './dataset/dataset.ts';
import { define } from './define.ts';
import { drillthrough } from './drillthrough.ts';
import { flatten } from './flatten.ts';
import { inSession } from './in-session.ts';
import { isOnlyPrepared, statementOptions } from './statement-properties.ts';
import { compileSystemQuery } from './system/compile-system-query.ts';
import { parseSystemQuery } from './system/parse-system-query.ts';

/** Runs the statement of an Execute. Clients begin and end their sessions with an empty one. */
export async function execute(text: string, given: Parameters, call: Call): Promise<Content> {
  if (text.trim() === '') {
    call.name('EMPTY');
    return [EMPTY_ROOT];
  }

  const systemQuery = parseSystemQuery(text);
  if (systemQuery !== undefined) {
    call.name('SYSTEM');
    const read = compileSystemQuery(systemQuery, given);
    return isOnlyPrepared(call) ? [EMPTY_ROOT] : writeRowset(await read(call), call.properties);
  }

  const current = call.catalogs.current();
  const parsed = parseStatement(text, { ...current.engine.settings, currentCube: call.properties.get('Cube') });
  call.name(parsed.kind.toUpperCase());
  const { statement, parameters } = bindUndeclared(parsed, given, current.engine);
  const catalog = { ...current, options: { ...current.options, ...statementOptions(call), parameters } };
  return (await run(statement, catalog, call)) ?? [EMPTY_ROOT];
}

async function run(statement: Statement, catalog: Catalog, call: Call): Promise<Content | undefined> {
  if (statement.kind !== 'select' && statement.kind !== 'drillthrough') {
    await (statement.kind === 'refresh' ? refresh(statement, catalog, call) : define(statement, catalog, call));
    return undefined;
  }

  const select = inSession(statement.kind === 'select' ? statement : statement.select, catalog, call);
  if (isOnlyPrepared(call)) {
    await catalog.engine.parameters(select, catalog.options);
    return undefined;
  }
  if (statement.kind === 'drillthrough') return drillthrough({ ...statement, select }, catalog, call);
  if (call.properties.get('Format')?.toLowerCase() !== 'tabular') return dataset(select, catalog, call);
  return writeRowset(await flatten(select, catalog, call), call.properties);
}

async function refresh({ cube }: RefreshStatement, { engine, options }: Catalog, call: Call): Promise<void> {
  // A flush knows no roles, so the cube is first found under the user's.
  const name = await engine.browse(cube.text, async (browser) => browser.cube.name, options);
  if (call.user.mayRefresh === false || isOnlyPrepared(call)) return;
  await engine.cache.flush({ cube: name });
  call.times.of(engine).data = new Date();
}
