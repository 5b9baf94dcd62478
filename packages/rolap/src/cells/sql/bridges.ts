// A join across a bridge would repeat a fact for each row that it meets: a sale to a customer who likes golf and tennis
// would be twice in Sport. So the far side is filtered and grouped first, in a *crossing* that has one row for each key
// and cell, and the facts join that:
//
//   sales join (select customer, interest_group, sum(weight) from interest where … group by 1, 2) on customer
//
// One row must meet all the conditions, so a role that sees only Golf has no tennis player in its Sport.

import type { Expression, Join, Predicate, Select } from '@cubewright/dialects';
import { MdxError } from '@cubewright/mdx-parser';
import { bridgeOf, type FromClause, joinCondition, type StarTable, tablesOf } from '../../star/star.ts';
import { type Condition, columnsIn, conjunction, conjunctsOf } from './condition.ts';
import {
  type Grouping,
  type GroupKey,
  isTable,
  keyExpression,
  predicateOf,
  STAR_TERMS,
  type Terms,
} from './grouping.ts';
import { allOf } from './predicates.ts';

const ZERO: Expression = { kind: 'sql', sql: '0' };
const ONE: Expression = { kind: 'sql', sql: '1' };
const SHARE = 'fact_share';

/** Which facts a statement reads, and what it tells them apart by. */
export type FactScope = Pick<Grouping, 'star' | 'inner' | 'optional' | 'conditions' | 'keys'>;

/** The bridge that a column or a table lies beyond. Undefined on the side of the facts. */
export function sideOf(key: GroupKey): StarTable | undefined {
  return bridgeOf(isTable(key) ? key : key.tables[0]);
}

/** The bridges of each crossing. Those that a condition ties to the facts, or to each other, share one. */
export function groupBridges(scope: FactScope): StarTable[][] {
  const { star, inner, optional } = scope;
  const bridges = star.tables.filter((table) => table.link?.isBridge && (inner.has(table) || optional.has(table)));
  const tied = bridges.filter((bridge) => isTied(bridge, scope));
  const apart = bridges.filter((bridge) => !tied.includes(bridge)).map((bridge) => [bridge]);
  return tied.length === 0 ? apart : [...apart, tied];
}

/** Whether the rows beyond a bridge count for some facts and not for others, as under {(Golf, 2023), (Tennis, 2024)}. */
function isTied(bridge: StarTable, { optional, conditions }: FactScope): boolean {
  const sides = conditions.flatMap(conjunctsOf).map((condition) => new Set(keysIn(condition).map(sideOf)));
  return optional.has(bridge) || sides.some((each) => each.has(bridge) && each.size > 1);
}

function keysIn(condition: Condition): readonly GroupKey[] {
  if (condition.kind === 'matched') return [condition.table];
  return 'operands' in condition ? condition.operands.flatMap(keysIn) : columnsIn(condition);
}

/** The rows of a crossing before they are grouped. */
interface Source extends FromClause {
  readonly terms: Terms;
  /** What the facts are joined by: each side, and whether NULL meets NULL. */
  readonly matches: readonly { readonly near: Expression; readonly far: Expression; readonly isNullable: boolean }[];
}

export class Crossing {
  readonly join: Join;
  /** How a statement reads the keys that lie beyond the bridges. */
  readonly terms: Terms;
  readonly share: Expression | undefined;
  private readonly alias: string;
  private readonly conditions: readonly Condition[];

  /** `facts` joins all that the statement needs on the side of the facts. */
  constructor(
    private readonly scope: FactScope,
    readonly bridges: readonly StarTable[],
    facts: FromClause,
    needsShare: boolean,
  ) {
    const { star, keys, conditions } = scope;
    const alias = `crossing_${bridges[0]!.id}`;
    this.alias = alias;
    this.conditions = conditions.flatMap(conjunctsOf).filter((condition) => this.decides(condition));
    const weights = needsShare ? bridges.flatMap((bridge) => star.weights.get(bridge) ?? []) : [];
    if (weights.length > 0 && bridges.length > 1) throw cannotShareOut();

    const tables = tablesOf(weights, new Set([...scope.inner, ...scope.optional]));
    const far = star.tables.filter((table) => tables.has(table) && this.holds(table));
    const { terms, matches, ...source } = isTied(bridges[0]!, scope)
      ? this.fromFacts(facts, far)
      : this.fromBridge(far);
    const grouped = keys.filter((key) => this.holds(key));
    const groupBy = [...grouped.map((key) => keyExpression(key, terms)), ...matches.map((match) => match.far)];
    const select: Select = {
      ...source,
      columns: [
        ...groupBy.map((expression, index) => ({ expression, alias: nameAt(index) })),
        ...weights.map(({ expression }) => ({ expression: sumOf(expression), alias: SHARE })),
      ],
      where: allOf([source.where, ...this.conditions.map((condition) => predicateOf(condition, terms))]),
      groupBy,
    };

    const on = matches.map(({ near, isNullable }, index) =>
      (isNullable ? isSame : equals)(near, columnAt(alias, grouped.length + index)),
    );
    this.join = { type: 'inner', relation: { kind: 'select', select, alias }, on: allOf(on)! };
    this.terms = termsOver(alias, grouped);
    this.share = weights.length === 0 ? undefined : this.shareOfFact();
  }

  /** Whether it applies a condition, so that the statement need not. */
  decides(condition: Condition): boolean {
    return keysIn(condition).some((key) => this.holds(key));
  }

  private holds(key: GroupKey): boolean {
    const side = sideOf(key);
    return side !== undefined && this.bridges.includes(side);
  }

  private fromBridge([bridge, ...beyond]: readonly StarTable[]): Source {
    const { parentKeys, keys } = bridge!.link!;
    return {
      from: bridge!.relation,
      joins: beyond.map((table) => this.joinOf(table, STAR_TERMS)),
      where: bridge!.filter,
      terms: STAR_TERMS,
      matches: parentKeys.map(({ expression }, index) => ({ near: expression, far: keys[index]!, isNullable: false })),
    };
  }

  /** Starts from each combination that the facts have of the foreign keys and of what the conditions read of them. */
  private fromFacts(facts: FromClause, far: readonly StarTable[]): Source {
    const keysOf = (bridges: readonly StarTable[]): GroupKey[] => bridges.flatMap(({ link }) => link!.parentKeys);
    const read = this.conditions.flatMap(keysIn).filter((key) => !this.holds(key));
    const carried = [...new Set([...keysOf(this.bridges), ...read])];
    const present = keysOf(this.bridges.filter((bridge) => this.scope.inner.has(bridge)));

    const alias = `${this.alias}_facts`;
    const columns = carried.map((key, index) => ({ expression: keyExpression(key), alias: nameAt(index) }));
    const terms = termsOver(alias, carried);
    return {
      from: { kind: 'select', select: { ...facts, distinct: true, columns }, alias },
      joins: far.map((table) => this.joinOf(table, terms)),
      terms,
      matches: carried.map((key, index) => ({
        near: keyExpression(key),
        far: columnAt(alias, index),
        isNullable: !isTable(key) && !present.includes(key),
      })),
    };
  }

  private joinOf(table: StarTable, terms: Terms): Join {
    const type = this.scope.inner.has(table) ? 'inner' : 'left';
    return { type, relation: table.relation, on: joinCondition(table, terms.column) };
  }

  /** A fact that passes whatever it meets beyond the bridge is whole, as it is in the All member. */
  private shareOfFact(): Expression {
    const share: Expression = { kind: 'column', table: this.alias, name: SHARE };
    if (this.conditions.length === 0 || this.scope.inner.has(this.bridges[0]!)) return share;
    const onNearSide = (condition: Condition): Condition => {
      if ('operands' in condition) return { ...condition, operands: condition.operands.map(onNearSide) };
      return this.decides(condition) ? { kind: 'or', operands: [] } : condition;
    };
    const when = predicateOf(onNearSide(conjunction(this.conditions)));
    return { kind: 'case', branches: [{ when, result: ONE }], otherwise: share };
  }
}

/** Reads some keys from the subquery that selects them, and all others from their own tables. */
function termsOver(alias: string, keys: readonly GroupKey[]): Terms {
  const held = (key: GroupKey): Expression => columnAt(alias, keys.indexOf(key));
  return {
    ...STAR_TERMS,
    column: (column) => (keys.includes(column) ? held(column) : STAR_TERMS.column(column)),
    unmatched: (table) => (keys.includes(table) ? equals(held(table), ZERO) : STAR_TERMS.unmatched(table)),
  };
}

/** A schema's SQL may leave its columns unqualified, so these names are ones that no table is likely to have. */
function nameAt(index: number): string {
  return `crossed_${index}`;
}

function columnAt(table: string, index: number): Expression {
  return { kind: 'column', table, name: nameAt(index) };
}

/** A weight of NULL is none. */
function sumOf(weight: Expression): Expression {
  const branches = [{ when: isNull(weight), result: ZERO }];
  return { kind: 'aggregate', function: 'sum', argument: { kind: 'case', branches, otherwise: weight } };
}

function isNull(operand: Expression): Predicate {
  return { kind: 'isNull', operand };
}

function equals(left: Expression, right: Expression): Predicate {
  return { kind: 'compare', operator: '=', left, right };
}

function isSame(left: Expression, right: Expression): Predicate {
  return { kind: 'or', operands: [equals(left, right), { kind: 'and', operands: [isNull(left), isNull(right)] }] };
}

function cannotShareOut(): MdxError {
  const message =
    'Facts cannot be shared out by weight under a set of tuples that ties two many-to-many dimensions to each ' +
    'other or to a third. Filter each of the two by a set of its own.';
  return new MdxError({ code: 'MDX_NO_AGGREGATOR', message });
}
