import type { Expression, Select } from '@cubewright/dialects';
import { bridgeOf, type StarTable } from '../../star/star.ts';
import { Crossing, type FactScope, groupBridges, sideOf } from './bridges.ts';
import { conjunctsOf } from './condition.ts';
import {
  type Aggregate,
  fromOf,
  type Grouping,
  groupClauses,
  predicateOf,
  STAR_TERMS,
  type Terms,
} from './grouping.ts';
import { allOf } from './predicates.ts';

const ZERO: Expression = { kind: 'sql', sql: '0' };

/** The facts that pass some conditions, each once for each value of the keys that it has. */
export interface FactRows {
  readonly clauses: Pick<Select, 'from' | 'joins' | 'where'>;
  /** How the rest of the statement reads the keys. */
  readonly terms: Terms;
  /** The part of its fact that a row is, if that was asked for and a bridge has weights. */
  readonly share: Expression | undefined;
}

/** A grouping as SQL over the facts. */
export function selectOf(grouping: Grouping): Select {
  const { clauses, terms, share } = factRows(grouping, grouping.aggregates.some(isSharedOut));
  const aggregates = share ? grouping.aggregates.map((each) => sharedOut(each, share)) : grouping.aggregates;
  return { ...clauses, ...groupClauses({ ...grouping, aggregates }, terms) };
}

export function factRows(scope: FactScope, needsShare = false): FactRows {
  const { star, inner, optional, conditions } = scope;
  const groups = groupBridges(scope);
  if (groups.length === 0) {
    const from = fromOf(scope);
    const where = allOf([from.where, ...conditions.map((condition) => predicateOf(condition))]);
    return { clauses: { ...from, where }, terms: STAR_TERMS, share: undefined };
  }

  const near = (tables: ReadonlySet<StarTable>): Set<StarTable> =>
    new Set([...tables].filter((each) => !bridgeOf(each)));
  const from = fromOf({ star, inner: near(inner), optional: near(optional) });
  const crossings = groups.map((bridges) => new Crossing(scope, bridges, from, needsShare));
  const left = conditions.flatMap(conjunctsOf).filter((each) => !crossings.some((crossing) => crossing.decides(each)));
  const crossingOf = (bridge: StarTable | undefined): Crossing | undefined =>
    bridge && crossings.find(({ bridges }) => bridges.includes(bridge));
  const shares = crossings.flatMap(({ share }) => share ?? []);
  return {
    clauses: {
      from: from.from,
      joins: [...(from.joins ?? []), ...crossings.map(({ join }) => join)],
      where: allOf([from.where, ...left.map((condition) => predicateOf(condition))]),
    },
    terms: {
      ...STAR_TERMS,
      column: (column) => (crossingOf(sideOf(column))?.terms ?? STAR_TERMS).column(column),
      unmatched: (table) => (crossingOf(sideOf(table))?.terms ?? STAR_TERMS).unmatched(table),
    },
    share: shares.length === 0 ? undefined : shares.reduce(times),
  };
}

/** Sums and counts take a fact's share, and so an average is weighted. Any other aggregate takes the fact whole. */
function isSharedOut(aggregate: Aggregate): boolean {
  return aggregate.function === 'sum' || (aggregate.function === 'count' && !aggregate.isWhole);
}

function sharedOut(aggregate: Aggregate, share: Expression): Aggregate {
  if (!isSharedOut(aggregate)) return aggregate;
  const value = aggregate.argument?.expression;
  let expression = share;
  if (value !== undefined && aggregate.function === 'sum') expression = times(value, share);
  else if (value !== undefined) {
    expression = {
      kind: 'case',
      branches: [{ when: { kind: 'isNull', operand: value }, result: ZERO }],
      otherwise: share,
    };
  }
  return { ...aggregate, function: 'sum', argument: { id: -1, expression, tables: [] } };
}

function times(left: Expression, right: Expression): Expression {
  return { kind: 'arithmetic', operator: '*', left, right };
}
