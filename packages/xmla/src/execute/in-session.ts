// A session changes nothing in the engine. Its members and sets join each query's WITH, and its subcubes become the
// query's innermost subselects: after `CREATE SUBCUBE Sales AS SELECT Channel.Online ON 0 FROM Sales`, the query
// `SELECT FROM Sales` is run as `SELECT FROM (SELECT Channel.Online ON 0 FROM Sales)`.

import type { NameSegment, SelectStatement } from '@cubewright/mdx-parser';
import type { Catalog } from '../access/catalogs.ts';
import type { Call } from '../call.ts';
import { type Definitions, overlay } from '../sessions/definitions.ts';

export function inSession(select: SelectStatement, catalog: Catalog, { session }: Call): SelectStatement {
  return session === undefined
    ? select
    : withDefinitions(select, session.definitions(catalog.name, cubeOf(select).text));
}

export function withDefinitions(select: SelectStatement, { formulas, subcubes }: Definitions): SelectStatement {
  const narrowed = subcubes.reduceRight((outer, subcube) => reading(outer, subcube.select), select);
  return { ...narrowed, formulas: overlay(formulas, select.formulas) };
}

export function cubeOf({ from }: SelectStatement): NameSegment {
  return from.kind === 'select' ? cubeOf(from) : from;
}

/** The query with a subselect in place of its cube. */
function reading(select: SelectStatement, subselect: SelectStatement): SelectStatement {
  const { from } = select;
  return { ...select, from: from.kind === 'select' ? reading(from, subselect) : subselect };
}
