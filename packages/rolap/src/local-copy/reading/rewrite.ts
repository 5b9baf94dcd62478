/**
 * Turns a statement for the source into one for the copy. The source has already applied each table's filter and
 * evaluated each piece of the schema's SQL, so none of its own SQL is left:
 *
 *     select (upper(c.name)), sum(s.amount) from sales s join (select …) c on s.who = c.id where (s.state = 'paid') …
 *     select c.sql_1, sum(s.amount) from local_copy.sales s join local_copy.c c on s.who = c.id …
 *
 * It throws `NotInCopy` where DuckDB's rows might not be the source's.
 */
import type { Expression, Ordering, Predicate, Relation, Select } from '@cubewright/dialects';
import { NotInCopy } from '../../sql/not-in-copy.ts';
import { type CopiedTable, findTable, isConstantSql, relationKey } from '../contents/manifest.ts';
import { aggregateOf, type Habits, requireNumber, requireOrder } from './aggregates.ts';
import { Scope, type Source, type Term } from './scope.ts';

const ALWAYS: Predicate = { kind: 'and', operands: [] };

export interface Rewritten {
  readonly select: Select;
  /** One for each column. */
  readonly terms: readonly Term[];
}

export class Rewriter {
  constructor(
    private readonly tables: readonly CopiedTable[],
    /** The name under which the copy's file is attached. */
    private readonly catalog: string,
    private readonly habits: Habits,
  ) {}

  rewrite(select: Select): Rewritten {
    const applied = new Set<Predicate>();
    const from = this.source(select.from, conjunctsOf(select.where), applied, false);
    const joined = (select.joins ?? []).map(({ type, relation, on }) =>
      this.source(relation, conjunctsOf(on), applied, type === 'left'),
    );
    const scope = new Scope([from, ...joined], applied);
    const terms = select.columns.map(({ expression }) => this.term(expression, scope));
    const rewritten: Select = {
      ...select,
      columns: select.columns.map((column, index) => ({ ...column, expression: terms[index]!.expression })),
      from: from.relation,
      joins: select.joins?.map((join, index) => ({
        ...join,
        relation: joined[index]!.relation,
        on: this.predicate(join.on, scope),
      })),
      where: select.where && this.predicate(select.where, scope),
      groupBy: select.groupBy?.map((key) => this.term(key, scope).expression),
      having: select.having && this.predicate(select.having, scope),
    };
    return { select: select.orderBy ? this.ordered(rewritten, select.orderBy, scope) : rewritten, terms };
  }

  private source(relation: Relation, conjuncts: Predicate[], applied: Set<Predicate>, isOptional: boolean): Source {
    const { alias } = relation;
    if (relation.kind === 'select') {
      const { select, terms } = this.rewrite(relation.select);
      const selected = new Map(select.columns.map((column, index) => [column.alias ?? `c${index}`, terms[index]!]));
      return { relation: { ...relation, select }, isOptional, selected };
    }

    const filters = conjuncts.filter((each) => each.kind === 'sql');
    const written = filters.map(({ sql }) => sql);
    const table = findTable(this.tables, { relation: relationKey(relation), alias }, written);
    if (table === undefined) {
      // Rows that are no table of the schema are the engine's own, and travel with the statement here too.
      if (relation.kind === 'rows') return { relation, isOptional, selected: new Map() };
      throw new NotInCopy(`The copy lacks the table ${relation.kind === 'table' ? relation.name : alias}.`);
    }
    for (const filter of filters) if (filter.sql === table.filter) applied.add(filter);
    return { relation: { kind: 'table', schema: this.catalog, name: table.name, alias }, isOptional, table };
  }

  /** Text is ordered by its ranks, which a statement that groups must then group by too. */
  private ordered(select: Select, orderings: readonly Ordering[], scope: Scope): Select {
    const isGrouped = select.distinct || select.groupBy !== undefined;
    const terms = orderings.map(({ expression }) => this.term(expression, scope));
    for (const term of terms.filter(({ traits }) => traits?.storage === 'text')) {
      const { order } = term.traits!;
      // The ranks are those of a grouping. Among plain rows, texts that tie leave the order to the next column.
      const isKnown = isGrouped || !(this.habits.hasTwoOrders || (typeof order === 'object' && order.mayTie));
      if (!isKnown) throw new NotInCopy(`Only the source knows the order of ${term.label}.`);
      if (term.ranks === undefined || select.groupingSets || (select.distinct && select.groupBy)) requireOrder(term);
    }
    const orderBy = orderings.map((each, index) => ({
      ...each,
      expression: terms[index]!.ranks ?? terms[index]!.expression,
    }));
    const ranks = terms.flatMap((term) => term.ranks ?? []);
    if (!isGrouped || ranks.length === 0) return { ...select, orderBy };
    const keys = select.groupBy ?? select.columns.map(({ expression }) => expression);
    return { ...select, distinct: false, groupBy: [...keys, ...ranks], orderBy };
  }

  private term(expression: Expression, scope: Scope): Term {
    switch (expression.kind) {
      case 'value':
      case 'groupingSet':
        return { expression };
      case 'column':
        return scope.termOf(expression);
      case 'sql':
        return isConstantSql(expression.sql) ? { expression } : scope.termOf(expression);
      case 'aggregate': {
        const filtered = { ...expression, filter: expression.filter && this.predicate(expression.filter, scope) };
        if (expression.argument === undefined) return { expression: filtered };
        return aggregateOf(filtered, this.term(expression.argument, scope), this.habits);
      }
      case 'arithmetic': {
        const [left, right] = [this.term(expression.left, scope), this.term(expression.right, scope)];
        for (const side of [left, right]) requireNumber(side);
        const { traits, label } =
          [left, right].find((side) => /^(double|decimal)$/.test(`${side.traits?.storage}`)) ?? {};
        const type = [left, right].some((side) => side.traits?.type === 'float') ? 'float' : traits?.type;
        return {
          expression: { ...expression, left: left.expression, right: right.expression },
          traits: traits && type && { storage: traits.storage, type },
          label,
        };
      }
      case 'case': {
        const results = expression.branches.map(({ result }) => this.term(result, scope));
        const otherwise = expression.otherwise && this.term(expression.otherwise, scope);
        const branches = expression.branches.map(({ when }, index) => ({
          when: this.predicate(when, scope),
          result: results[index]!.expression,
        }));
        const { traits, label } = [...results, otherwise].find((each) => each?.traits) ?? {};
        return {
          expression: { kind: 'case', branches, otherwise: otherwise?.expression },
          traits: traits && { ...traits, order: undefined },
          label,
        };
      }
    }
  }

  private predicate(predicate: Predicate, scope: Scope): Predicate {
    const operand = (expression: Expression): Expression => this.term(expression, scope).expression;
    switch (predicate.kind) {
      case 'compare': {
        const [left, right] = [this.term(predicate.left, scope), this.term(predicate.right, scope)];
        // Ranks cannot place a text that the column lacks.
        if (!['=', '<>'].includes(predicate.operator)) for (const side of [left, right]) refuseText(side);
        return { ...predicate, left: left.expression, right: right.expression };
      }
      case 'isNull':
      case 'in':
      case 'equalsIgnoringCase':
      case 'containsIgnoringCase':
        return { ...predicate, operand: operand(predicate.operand) };
      case 'inTuples':
        return { ...predicate, operands: predicate.operands.map(operand) };
      case 'inSelect': {
        const { select, terms } = this.rewrite(predicate.select);
        const operands = predicate.operands.map((each) => this.term(each, scope));
        for (const [index, each] of operands.entries()) requireAlike(each, terms[index]!);
        return { ...predicate, operands: operands.map(({ expression }) => expression), select };
      }
      case 'and':
      case 'or': {
        const operands = predicate.operands.filter((each) => predicate.kind === 'or' || !scope.applied.has(each));
        return { ...predicate, operands: operands.map((each) => this.predicate(each, scope)) };
      }
      case 'not':
        return { ...predicate, operand: this.predicate(predicate.operand, scope) };
      case 'sql':
        if (scope.applied.has(predicate)) return ALWAYS;
        if (isConstantSql(predicate.sql)) return predicate;
        throw new NotInCopy(`The copy lacks the filter ${predicate.sql}.`);
    }
  }
}

function refuseText({ traits, label }: Term): void {
  if (traits?.storage === 'text') throw new NotInCopy(`Only the source can compare ${label} by size.`);
}

/** Each database has its own way to compare a text with a number, or padded text with other text. */
function requireAlike(a: Term, b: Term): void {
  const kindOf = ({ traits }: Term): string =>
    traits?.storage === 'integer' || traits?.storage === 'decimal'
      ? 'number'
      : `${traits?.type} ${traits?.storage} ${traits?.padded}`;
  if (kindOf(a) !== kindOf(b)) throw new NotInCopy(`Only the source can compare ${a.label} with ${b.label}.`);
}

function conjunctsOf(predicate: Predicate | undefined): Predicate[] {
  if (predicate === undefined) return [];
  return predicate.kind === 'and' ? predicate.operands.flatMap(conjunctsOf) : [predicate];
}
