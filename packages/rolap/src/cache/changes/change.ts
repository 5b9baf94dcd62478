import type { Hierarchy } from '@cubewright/calc/internal';
import type { CubeModel } from '../../cubes/cube-model.ts';
import type { FactBinding } from '../../star/binding.ts';
import type { Scope } from '../scope.ts';
import { mayShareRows, type Origin, originOf } from './identity.ts';

/**
 * A flush in terms of tables, columns and key values. It is JSON, and means the same to every cube, schema and process.
 * Other servers read it, so a change to its form needs a new version of the stored forms.
 */
export type Change =
  | { readonly kind: 'everything' }
  /** The members and cells of the cubes over some facts. */
  | { readonly kind: 'cubes'; readonly facts: Origin }
  /** The members that are read from some tables. */
  | { readonly kind: 'members'; readonly tables: readonly Origin[] }
  | CellChange;

export const EVERYTHING: Change = { kind: 'everything' };

/** The facts that meet every factor have changed. */
export interface CellChange {
  readonly kind: 'cells';
  readonly facts: Origin;
  readonly factors: readonly Factor[];
  /** Present if only some columns have changed: those that certain measures of one base cube aggregate. */
  readonly measures?: { readonly cube: string; readonly columns: readonly string[] } | undefined;
}

/** A fact meets it by having one of the rows of any of the lists. */
export type Factor = readonly KeyList[];

export interface KeyList {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

/** Whether a change may alter an answer of a cube. */
export function touches(change: Change, scope: Scope): boolean {
  const { model } = scope;
  if (change.kind === 'everything' || movesRows(change, scope)) return true;
  if (change.kind === 'members') return hierarchiesOver(change.tables, model).length > 0;
  return model.facts.some((facts) => areOver(change.facts, facts));
}

/** Whether it is of a table through which others are filtered: a customer who changes tenant takes her orders along. */
export function movesRows(change: Change, { rows }: Scope): boolean {
  if (rows === undefined || change.kind === 'everything') return false;
  const changed = change.kind === 'members' ? change.tables : [change.facts];
  return rows.linked.some((relation) => changed.some((origin) => mayShareRows(origin, originOf({ relation }))));
}

export function areOver(origin: Origin, { star }: FactBinding): boolean {
  return mayShareRows(origin, originOf(star.root));
}

/** The hierarchies of a cube whose members are read from any of some tables. */
export function hierarchiesOver(tables: readonly Origin[], { sources }: CubeModel): Hierarchy[] {
  const isAmong = (own: Origin): boolean => tables.some((table) => mayShareRows(table, own));
  return sources.filter(({ star }) => star.tables.map(originOf).some(isAmong)).map(({ hierarchy }) => hierarchy);
}
