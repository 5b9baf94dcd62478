/**
 * The rows that a request's row filters keep. Nothing that writes SQL knows of them: a statement is written as if the
 * database held no other rows, and is narrowed as it leaves the session.
 *
 *     from orders left join customer on customer_id = customer.id
 *     from orders left join customer on customer_id = customer.id and customer.tenant = ? where orders.tenant = ?
 *
 * A table on which there is no verdict is not read at all, so a new kind of statement cannot forget the filter.
 */
import type { Expression, Join, Predicate, Relation, Select } from '@cubewright/dialects';
import { EngineError } from '../errors.ts';
import { identityOf } from './relation-identity.ts';

/** A column of the table that is tested, or SQL over it, for whichever alias the table has. */
export type OwnColumn = { readonly name: string } | { readonly sqlFor: (alias: string) => string };

export type ColumnReader = (column: OwnColumn) => Expression;

/** The condition on a table's rows, given where a statement has the table's columns. */
export type RowTest = (read: ColumnReader) => Predicate;

/** A table is seen whole, or as far as it passes a test. */
export type Verdict = RowTest | 'whole';

export interface KeptRowsOptions {
  /** Within one cube, equal only for filters that keep the same rows. Caches are kept apart by it. */
  readonly key: string;
  /** By the identity of a relation. */
  verdictOn(identity: unknown): Verdict | undefined;
  /** The tables through whose rows others are filtered. A change to one may change which rows any table has. */
  readonly linked: readonly Relation[];
  /** About how much memory the values of the filters take. */
  readonly bytes: number;
}

/** The fields of a statement that hold data, and no further parts of it. */
const DATA: ReadonlySet<string> = new Set(['value', 'values', 'tuples', 'rows']);

export class KeptRows {
  readonly key: string;
  readonly linked: readonly Relation[];
  readonly bytes: number;

  constructor(private readonly options: KeptRowsOptions) {
    this.key = options.key;
    this.linked = options.linked;
    this.bytes = options.bytes;
  }

  /** Undefined for a relation that is read whole. One that is a statement is, as the tables within it are tested. */
  testOf(relation: Relation): RowTest | undefined {
    const verdict = relation.kind === 'select' ? 'whole' : this.options.verdictOn(identityOf(relation));
    if (verdict !== undefined) return verdict === 'whole' ? undefined : verdict;
    const message = `The role neither filters nor shares the table "${relation.alias}", so it is not read.`;
    throw new EngineError({ code: 'ACCESS_INVALID_ROLE', message });
  }

  /** Whether a relation, or any table within it, has rows that are left out. */
  narrows(relation: Relation): boolean {
    if (relation.kind !== 'select') return this.testOf(relation) !== undefined;
    const { from, joins = [] } = relation.select;
    return [from, ...joins.map((join) => join.relation)].some((each) => this.narrows(each));
  }

  /** The same rows, and those of one more table. */
  and(relation: Relation, verdict: Verdict): KeptRows {
    const added = identityOf(relation);
    const verdictOn = (identity: unknown): Verdict | undefined =>
      identity === added ? verdict : this.options.verdictOn(identity);
    return new KeptRows({ ...this.options, verdictOn });
  }

  /** A statement that gives what another would, if the database held only these rows. */
  applyTo(select: Select): Select {
    return this.narrowWithin(select) as Select;
  }

  /** It enters every field, so that a statement is found wherever it is nested. */
  private narrowWithin(node: unknown): unknown {
    if (typeof node !== 'object' || node === null) return node;
    if (Array.isArray(node)) return node.map((item) => this.narrowWithin(item));
    const copy: object = Object.fromEntries(
      Object.entries(node).map(([field, part]) => [field, DATA.has(field) ? part : this.narrowWithin(part)]),
    );
    return 'from' in copy ? this.narrow(copy as Select) : copy;
  }

  private narrow(select: Select): Select {
    const within = (relation: Relation, condition: Predicate | undefined): Predicate | undefined => {
      const own = this.testOf(relation)?.(readerAt(relation.alias));
      return own && condition ? { kind: 'and', operands: [condition, own] } : (own ?? condition);
    };
    return {
      ...select,
      joins: select.joins?.map((join): Join => ({ ...join, on: within(join.relation, join.on)! })),
      where: within(select.from, select.where),
    };
  }
}

/** Reads a table's columns where it has some alias. */
export function readerAt(table: string): ColumnReader {
  return (column) =>
    'name' in column ? { kind: 'column', table, name: column.name } : { kind: 'sql', sql: column.sqlFor(table) };
}
