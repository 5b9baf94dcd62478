import { createHash } from 'node:crypto';
import type { Dialect, Predicate } from '@cubewright/dialects';
import type { Column } from '../../model/index.ts';
import type { StoredTable } from '../../model/table-graph.ts';
import { type ColumnReader, KeptRows, type OwnColumn, readerAt, type Verdict } from '../../sql/kept-rows.ts';
import { identityOf } from '../../sql/relation-identity.ts';
import { renameAliases } from '../../star/rename-aliases.ts';
import type { FilterValues } from './filter-values.ts';
import { linkedBy, type RowRule, type RowRules } from './row-rules.ts';

/** Of the text that describes some filters, for the values and the lists that hold them. */
const BYTES_PER_CHARACTER = 4;

/** One role's row filters, with the values that they have for one user. */
export interface UserRules {
  readonly rules: RowRules;
  readonly values: FilterValues;
}

type Quoting = Pick<Dialect, 'quoteIdentifier'>;

/** The rows of a cube's tables that any of some roles keeps. Undefined if that is all of them. */
export function uniteRows(
  roles: readonly UserRules[],
  tables: ReadonlySet<StoredTable>,
  dialect: Quoting,
): KeptRows | undefined {
  const verdicts = new Map<unknown, Verdict>();
  const linked = new Set<StoredTable>();
  for (const table of tables) {
    const rules = roles.map(({ rules }) => rules.of(table)!);
    if (rules.every((rule) => rule !== 'whole')) {
      verdicts.set(identityOf(table.relation), (read) => ({
        kind: 'or',
        operands: rules.map((rule, index) => predicateOf(rule, read, { ...roles[index]!, dialect, depth: 1 })),
      }));
      for (const other of rules.flatMap(linkedBy)) linked.add(other);
    } else {
      verdicts.set(identityOf(table.relation), 'whole');
    }
  }
  if ([...verdicts.values()].every((verdict) => verdict === 'whole')) return undefined;
  const text = describe(roles);
  return new KeptRows({
    key: createHash('sha256').update(text).digest('base64url'),
    bytes: BYTES_PER_CHARACTER * text.length,
    verdictOn: (identity) => verdicts.get(identity),
    linked: Array.from(linked, ({ relation }) => relation),
  });
}

/** All that decides the rules, and not the roles' names: users whose filters come to the same share a cache. */
function describe(roles: readonly UserRules[]): string {
  const texts = roles.map(({ rules: { role }, values }) =>
    JSON.stringify([
      role.rowFilters.map((filter) => [filter.table, filter.column, filter.through, values.get(filter)]),
      role.sharedTables.map(({ name }) => name),
    ]),
  );
  return [...new Set(texts)].sort().join();
}

interface Writing {
  readonly values: FilterValues;
  readonly dialect: Quoting;
  /** How many links away the next table is. */
  readonly depth: number;
}

function predicateOf(rule: RowRule, read: ColumnReader, writing: Writing): Predicate {
  const { values, dialect, depth } = writing;
  switch (rule.kind) {
    case 'values':
      return { kind: 'in', operand: read({ name: rule.filter.column! }), values: values.get(rule.filter)! };
    case 'link': {
      const { columns, other, otherColumns } = rule.link;
      const alias = `kept_${depth}`;
      const readOther = readerAt(alias);
      return {
        kind: 'inSelect',
        operands: columns.map((column) => read(ownColumn(column, dialect))),
        select: {
          columns: otherColumns.map((column) => ({ expression: readOther(ownColumn(column, dialect)) })),
          from: { ...other.relation, alias },
          where: predicateOf(rule.rule, readOther, { ...writing, depth: depth + 1 }),
        },
      };
    }
    default:
      return { kind: rule.kind, operands: rule.rules.map((each) => predicateOf(each, read, writing)) };
  }
}

function ownColumn(column: Column, dialect: Quoting): OwnColumn {
  if ('name' in column) return column;
  const declared = column.table.relation.alias.toLowerCase();
  return {
    sqlFor: (alias) =>
      renameAliases(column.sql, (name) =>
        name.toLowerCase() === declared ? dialect.quoteIdentifier(alias) : undefined,
      ),
  };
}
