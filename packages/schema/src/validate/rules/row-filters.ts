import type { Role, RowFilter } from '../../model/role.ts';
import { quote } from '../../problems/quote.ts';
import type { Context, Subject } from '../context.ts';

/** A row filter says in one way which rows it keeps. */
export function rowFilters({ schema, report }: Context): void {
  for (const role of schema.roles) {
    for (const [subject, reason] of rowFilterFaults(role)) {
      report.error(subject, {
        code: 'SCHEMA_ROW_FILTER',
        message: `Role ${quote(role.name)} is not valid: ${reason}.`,
      });
    }
  }
}

/** What is wrong with a role's row filters, whatever the tables are. */
export function* rowFilterFaults(role: Role): Generator<[Subject, reason: string]> {
  const { union, rowFilters: filters = [], sharedTables = [] } = role;
  if (union !== undefined && filters.length > 0) {
    yield [[role, 'union'], 'it has both a union and row filters. Move the filters to each role in the union'];
  }
  if (filters.length === 0 && sharedTables.length > 0) {
    yield [[sharedTables[0]!], 'it declares shared tables and has no row filter, so it would show every row'];
  }
  for (const filter of filters) {
    const fault = faultOf(filter);
    if (fault !== undefined) yield [[filter], `its filter on ${quote(filter.table)} ${fault}`];
  }
}

function faultOf({ column, attribute, through, values }: RowFilter): string | undefined {
  const ways = [attribute !== undefined, through !== undefined, values.length > 0];
  if (ways.filter(Boolean).length > 1) return 'may have only one of values, "attribute" and "through"';
  return column === undefined && through === undefined ? 'needs "column" or "through"' : undefined;
}
