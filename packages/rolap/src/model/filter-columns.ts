import type { Relation } from '@cubewright/dialects';
import type { Model } from './cube.ts';
import { TableGraph } from './table-graph.ts';

/** The columns that the row filters of a schema's roles compare. A role that is built in code may name any other. */
export function filterColumnsOf(model: Model): { readonly relation: Relation; readonly column: string }[] {
  const graph = new TableGraph(model);
  return model.roles
    .flatMap(({ rowFilters }) => rowFilters)
    .flatMap(({ table, column }) => (column ? graph.named(table).map(({ relation }) => ({ relation, column })) : []));
}
