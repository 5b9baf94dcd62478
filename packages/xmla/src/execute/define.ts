import {
  type CreateStatement,
  type CreateSubcubeStatement,
  type DropStatement,
  type DropSubcubeStatement,
  type Formula,
  parseExpression,
  print,
  quoteName,
  type SelectStatement,
} from '@cubewright/mdx-parser';
import type { Catalog } from '../access/catalogs.ts';
import type { Call } from '../call.ts';
import { type Definitions, formulaKey, overlay } from '../sessions/definitions.ts';
import { XmlaError } from '../xmla-error.ts';
import { cubeOf, withDefinitions } from './in-session.ts';
import { isOnlyPrepared } from './statement-properties.ts';

type Definition = CreateStatement | DropStatement | CreateSubcubeStatement | DropSubcubeStatement;

/** Each is a subselect of every later query, and so counts as nesting. */
const MAX_SUBCUBES = 32;

/** Creates or drops members, sets and subcubes of the session. */
export async function define(statement: Definition, catalog: Catalog, call: Call): Promise<void> {
  const { session } = call;
  if (session === undefined) {
    throw new XmlaError('XMLA_NO_SESSION', 'CREATE and DROP last for a session. Send a BeginSession header first.');
  }
  const cube = statement.cube?.text ?? call.properties.get('Cube');
  if (cube === undefined) {
    throw new XmlaError('XMLA_NO_CUBE', 'Name the cube, as in CREATE SET [Cube].[Name], or set the Cube property.');
  }

  const definitions = changed(session.definitions(catalog.name, cube), statement);
  // Every later query carries these, so one that is wrong would fail them all.
  const trial = withDefinitions(queryOfNothing(cube), definitions);
  const { engine, options } = catalog;
  await engine.parameters(trial, options);
  if (isOnlyPrepared(call)) return;
  // What a subselect may not keep shows only when it is evaluated.
  if (statement.kind === 'create-subcube') await engine.query(trial, options);
  await session.define(catalog.name, cube, definitions);
}

function changed({ formulas, subcubes }: Definitions, statement: Definition): Definitions {
  switch (statement.kind) {
    case 'create':
      return { formulas: overlay(formulas, statement.formulas), subcubes };
    case 'drop':
      return { formulas: without(formulas, statement), subcubes };
    case 'create-subcube':
      checkSubcube(statement, subcubes.length);
      return { formulas, subcubes: [...subcubes, { select: statement.select, formulasBefore: formulas }] };
    case 'drop-subcube': {
      const last = subcubes.at(-1);
      if (last !== undefined) return { formulas: last.formulasBefore, subcubes: subcubes.slice(0, -1) };
      throw new XmlaError('XMLA_NOT_DEFINED', `The session has created no subcube of ${print(statement.cube)}.`);
    }
  }
}

function without(formulas: readonly Formula[], { what, name }: DropStatement): Formula[] {
  const dropped = formulaKey({ kind: what, name });
  const kept = formulas.filter((formula) => formulaKey(formula) !== dropped);
  if (kept.length < formulas.length) return kept;
  throw new XmlaError('XMLA_NOT_DEFINED', `The session has created no ${what} ${print(name)}.`);
}

function checkSubcube({ cube, select }: CreateSubcubeStatement, existing: number): void {
  const { text } = cubeOf(select);
  if (text.toLowerCase() !== cube.text.toLowerCase()) {
    const message = `A subcube has the name of the cube that it narrows: ${quoteName(text)}, not ${print(cube)}.`;
    throw new XmlaError('XMLA_INVALID_SUBCUBE', message);
  }
  if (existing >= MAX_SUBCUBES) {
    throw new XmlaError('LIMIT_SESSION_SIZE', `A session may have ${MAX_SUBCUBES} subcubes of a cube. Drop some.`);
  }
}

function queryOfNothing(cube: string): SelectStatement {
  return {
    kind: 'select',
    formulas: [],
    axes: [{ ordinal: 0, nonEmpty: false, expression: parseExpression('{}'), properties: [] }],
    from: { kind: 'name', text: cube, quoted: true },
    cellProperties: [],
  };
}
