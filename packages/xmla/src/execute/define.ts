import { type CreateStatement, type DropStatement, type Formula, print } from '@cubewright/mdx-parser';
import type { Catalog } from '../access/catalogs.ts';
import type { Call } from '../call.ts';
import { formulaKey, overlay } from '../sessions/session.ts';
import { XmlaError } from '../xmla-error.ts';

/** Creates or drops members and sets of the session. */
export async function define(statement: CreateStatement | DropStatement, catalog: Catalog, call: Call): Promise<void> {
  const { session } = call;
  if (session === undefined) {
    throw new XmlaError('XMLA_NO_SESSION', 'CREATE and DROP last for a session. Send a BeginSession header first.');
  }
  const cube = statement.cube?.text ?? call.properties.get('Cube');
  if (cube === undefined) {
    throw new XmlaError('XMLA_NO_CUBE', 'Name the cube, as in CREATE SET [Cube].[Name], or set the Cube property.');
  }

  const before = session.formulas(catalog.name, cube);
  const formulas = statement.kind === 'create' ? overlay(before, statement.formulas) : without(before, statement);
  // Every later query carries these, so one that does not compile would fail them all.
  const from = { kind: 'name', text: cube, quoted: true } as const;
  await catalog.engine.parameters({ kind: 'select', formulas, axes: [], from, cellProperties: [] }, catalog.options);
  await session.setFormulas(catalog.name, cube, formulas);
}

function without(formulas: readonly Formula[], { what, name }: DropStatement): Formula[] {
  const dropped = formulaKey({ kind: what, name });
  const kept = formulas.filter((formula) => formulaKey(formula) !== dropped);
  if (kept.length < formulas.length) return kept;
  throw new XmlaError('XMLA_NOT_DEFINED', `The session has created no ${what} ${print(name)}.`);
}
