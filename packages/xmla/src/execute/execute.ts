import { parseStatement, type RefreshStatement, type SelectStatement } from '@cubewright/mdx-parser';
import type { Catalog } from '../access/catalogs.ts';
import type { Call, Content } from '../call.ts';
import type { Parameters } from '../request/read-request.ts';
import { EMPTY_ROOT } from '../response/envelope.ts';
import { writeRowset } from '../response/write-rowset.ts';
import { overlay } from '../sessions/session.ts';
import { bindUndeclared } from './bind-parameters.ts';
import { dataset } from './dataset/dataset.ts';
import { define } from './define.ts';
import { drillthrough } from './drillthrough.ts';
import { flatten } from './flatten.ts';
import { parseSystemQuery } from './system/parse-system-query.ts';
import { runSystemQuery } from './system/run-system-query.ts';

/** Runs the statement of an Execute. Clients begin and end their sessions with an empty one. */
export async function execute(text: string, given: Parameters, call: Call): Promise<Content> {
  if (text.trim() === '') {
    call.name('EMPTY');
    return [EMPTY_ROOT];
  }

  const systemQuery = parseSystemQuery(text);
  if (systemQuery !== undefined) {
    call.name('SYSTEM');
    return writeRowset(await runSystemQuery(systemQuery, given, call), call.properties);
  }

  const current = call.catalogs.current();
  const parsed = parseStatement(text, current.engine.settings);
  call.name(parsed.kind.toUpperCase());
  const { statement, parameters } = bindUndeclared(parsed, given, current.engine);
  const catalog = { ...current, options: { ...current.options, parameters } };
  switch (statement.kind) {
    case 'select': {
      const select = withSessionFormulas(statement, catalog, call);
      const isTabular = call.properties.get('Format')?.toLowerCase() === 'tabular';
      if (!isTabular) return dataset(select, catalog, call);
      return writeRowset(await flatten(select, catalog, call), call.properties);
    }
    case 'drillthrough':
      return drillthrough(
        { ...statement, select: withSessionFormulas(statement.select, catalog, call) },
        catalog,
        call,
      );
    case 'refresh':
      await refresh(statement, catalog, call);
      return [EMPTY_ROOT];
    case 'create':
    case 'drop':
      await define(statement, catalog, call);
      return [EMPTY_ROOT];
  }
}

function withSessionFormulas(select: SelectStatement, catalog: Catalog, { session }: Call): SelectStatement {
  let { from } = select;
  while (from.kind === 'select') ({ from } = from);
  const formulas = session?.formulas(catalog.name, from.text) ?? [];
  return formulas.length === 0 ? select : { ...select, formulas: overlay(formulas, select.formulas) };
}

async function refresh({ cube }: RefreshStatement, { engine, options }: Catalog, call: Call): Promise<void> {
  // A flush knows no roles, so the cube is first found under the user's.
  const name = await engine.browse(cube.text, async (browser) => browser.cube.name, options);
  if (call.user.mayRefresh === false) return;
  await engine.cache.flush({ cube: name });
  call.times.of(engine).data = new Date();
}
