/**
 * A context is a list of positions, and stands for the facts at any of them. A position has a member of every
 * hierarchy. `WHERE {[Q1], [Q2]}` gives two positions; a formula that then sets Time moves both to the same place.
 */
import type { CubeView } from '../model/cube-view.ts';
import { isSame, MEASURES } from '../query/members.ts';
import type { CalculatedMember, Member, NamedMember, Tuple } from '../query/query.ts';

export type Context = readonly Position[];

export interface Position {
  readonly members: Readonly<Record<string, Member>>;
  /** The hierarchies that a formula has set. No subselect restricts them. */
  readonly lifted: readonly string[];
  /** Set within the formula of a union that the slicer names. That is a filter beside the subselects, and lifts none. */
  readonly isSlicing?: boolean;
}

/** What is the same for every cell of a query. */
export interface Scope extends CubeView {
  readonly defaults: Position;
  readonly subselects: readonly SubselectAxis[];
  /** The calculated members that only filter when they come from the slicer. */
  readonly slicerUnions: readonly CalculatedMember[];
  readonly namedSets: ReadonlyMap<string, readonly Tuple[]>;
  /** How many more positions may be looked at. */
  readonly allowance: { left: number };
}

/** What one axis of a subselect keeps. Its positions are at All in the other hierarchies. */
export interface SubselectAxis {
  readonly hierarchies: readonly string[];
  readonly positions: Context;
  readonly isNonVisual: boolean;
}

/** A query that the engine must refuse. */
export class Refusal extends Error {}

/** A query that would take minutes, as years to date of days within each other do. */
export class TooMuchWork extends Error {}

export function spend({ allowance }: Scope, positions: number): void {
  allowance.left -= positions;
  if (allowance.left < 0) throw new TooMuchWork('The query is too much work for the naive evaluator.');
}

/** The default of a hierarchy that has no All member, where the subselects keep nothing of it. */
export function nullMember(hierarchy: string): Member {
  return { kind: 'named', hierarchy, name: '(no member)' };
}

/** A context that holds one has no value and no facts, whatever its formulas. */
export function isVoid(context: Context): boolean {
  return context.every(({ members }) =>
    Object.values(members).some((member) => isSame(member, nullMember(member.hierarchy))),
  );
}

/** Makes members current, as an axis or a slicer does. */
export function place(context: Context, tuple: Tuple): Context {
  const members = Object.fromEntries(tuple.map((member) => [member.hierarchy, member]));
  return context.map((position) => ({ ...position, members: { ...position.members, ...members } }));
}

/** Makes members current, as a formula does. */
export function move(context: Context, tuple: Tuple): Context {
  const hierarchies = tuple.map((member) => member.hierarchy);
  return place(context, tuple).map((position) =>
    position.isSlicing ? position : { ...position, lifted: [...position.lifted, ...hierarchies] },
  );
}

/** There is none where the positions differ. */
export function currentMember(context: Context, hierarchy: string): Member | undefined {
  const [first, ...others] = context.map((position) => position.members[hierarchy]!);
  if (first === undefined || isSame(first, nullMember(hierarchy))) return undefined;
  return others.every((other) => isSame(other, first)) ? first : undefined;
}

export function definitionOf(scope: Scope, member: Member | undefined): CalculatedMember | undefined {
  if (member?.kind !== 'named') return undefined;
  return scope.calculated.find(({ hierarchy, name }) => hierarchy === member.hierarchy && name === member.name);
}

export function measureOf(context: Context): NamedMember {
  const member = currentMember(context, MEASURES);
  if (member?.kind !== 'named') throw new Error('The context has several measures.');
  return member;
}

/**
 * The current calculated member that is solved first, and the context of its formula, where its hierarchy is back at
 * the default. The highest solve order wins, and then the earliest hierarchy.
 */
export function firstToSolve(
  scope: Scope,
  context: Context,
  only?: string,
): (CalculatedMember & { inner: Context }) | undefined {
  const [first] = (only ? [only] : [MEASURES, ...scope.hierarchies.map(({ name }) => name)])
    .flatMap((hierarchy) => definitionOf(scope, currentMember(context, hierarchy)) ?? [])
    .sort((one, other) => (other.solveOrder ?? 0) - (one.solveOrder ?? 0));
  if (!first) return undefined;
  const { hierarchy } = first;
  const inner = place(context, [scope.defaults.members[hierarchy]!]).map((position) => ({
    ...position,
    isSlicing: scope.slicerUnions.includes(first) && !position.lifted.includes(hierarchy),
  }));
  return { ...first, inner };
}
