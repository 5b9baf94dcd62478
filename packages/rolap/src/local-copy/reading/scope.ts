/** What the columns and the SQL of one SELECT are in the copy. */
import type { Expression, Predicate, Relation } from '@cubewright/dialects';
import { NotInCopy } from '../../sql/not-in-copy.ts';
import { type CopiedColumn, type CopiedTable, columnKey, isLeftOut, type Traits } from '../contents/manifest.ts';
import { type Copyable, describeColumn } from '../contents/needs.ts';

/** An expression over the copy. */
export interface Term {
  readonly expression: Expression;
  /** Absent for what the engine computes itself, which is a number, and for a constant. */
  readonly traits?: Traits | undefined;
  /** For messages. */
  readonly label?: string | undefined;
  /** The column of ranks, for text that has one. */
  readonly ranks?: Expression | undefined;
}

/** A relation of the statement: a copied table, or one that is derived, with the terms that it selects. */
export type Source = { readonly relation: Relation; readonly isOptional: boolean } & (
  | { readonly table: CopiedTable }
  | { readonly selected: ReadonlyMap<string, Term> }
);

type TableSource = Extract<Source, { table: unknown }>;

export class Scope {
  constructor(
    private readonly sources: readonly Source[],
    /** The filters that the source applied while it was copied. */
    readonly applied: ReadonlySet<Predicate>,
  ) {}

  termOf(expression: Copyable): Term {
    return expression.kind === 'column' ? this.column(expression) : this.sql(expression);
  }

  private column(expression: Extract<Copyable, { kind: 'column' }>): Term {
    const { table: alias, name } = expression;
    const only = this.sources.length === 1 ? this.sources[0] : undefined;
    const source = alias === undefined ? only : this.sources.find(({ relation }) => relation.alias === alias);
    if (source === undefined) throw new NotInCopy(`The copy cannot tell which table has ${name}.`);
    if ('table' in source) return termIn(source, expression).term;
    const { traits, label } = source.selected.get(name) ?? {};
    return { expression, traits, label };
  }

  private sql(expression: Copyable): Term {
    const key = columnKey(expression);
    const owners = this.sources.filter(
      (source): source is TableSource =>
        'table' in source && source.table.alias === source.relation.alias && key in source.table.columns,
    );
    if (owners.length !== 1) throw new NotInCopy(`The copy lacks ${describeColumn('', expression)}.`);
    const [owner] = owners as [TableSource];
    const { term, column } = termIn(owner, expression);
    if (!owner.isOptional || column.unmatched === null) return term;

    // The source would evaluate it after the outer join, on a row of NULLs, where `coalesce(name, 'None')` has a value.
    if (column.unmatched === undefined) throw new NotInCopy(`The copy cannot evaluate ${term.label} on a missing row.`);
    const when: Predicate = { kind: 'isNull', operand: { kind: 'column', table: owner.relation.alias, name: 'rowid' } };
    const branches = [{ when, result: { kind: 'value', value: column.unmatched } as const }];
    return {
      expression: { kind: 'case', branches, otherwise: term.expression },
      traits: { ...column, order: undefined },
      label: term.label,
    };
  }
}

function termIn({ table, relation }: TableSource, wanted: Copyable): { term: Term; column: CopiedColumn } {
  const label = describeColumn(table.label, wanted);
  const column = table.columns[columnKey(wanted)];
  if (column === undefined) throw new NotInCopy(`The copy lacks ${label}.`);
  if (isLeftOut(column)) throw new NotInCopy(column.problem);
  const named = (name: string): Expression => ({ kind: 'column', table: relation.alias, name });
  const ranks = typeof column.order === 'object' ? named(column.order.ranks) : undefined;
  return { term: { expression: named(column.name), traits: column, label, ranks }, column };
}
