/** A query as plain data. `toMdx` prints it for the engine, and `evaluate` answers it. */
export interface Query {
  readonly cube: string;
  readonly role?: string;
  readonly members?: readonly CalculatedMember[];
  readonly sets?: readonly NamedSet[];
  /** The innermost comes first. */
  readonly subselects?: readonly Subselect[];
  readonly axes: readonly Axis[];
  readonly slicer?: SetExpression;
  /** Asks for the rows behind the first cell, each as its value of this stored measure. */
  readonly drillthrough?: string;
}

export interface Axis {
  readonly set: SetExpression;
  /** Keeps the tuples at which a measure is above a number, by `Filter`. */
  readonly filter?: { readonly measure: string; readonly above: number };
  readonly isNonEmpty?: boolean;
}

export interface Subselect {
  readonly axes: readonly SetExpression[];
  readonly isNonVisual?: boolean;
}

export interface CalculatedMember {
  readonly hierarchy: string;
  readonly name: string;
  readonly formula: Formula;
  readonly solveOrder?: number;
}

export interface NamedSet {
  readonly name: string;
  readonly set: SetExpression;
}

export type Key = string | number | null;

/** A member's keys from the top level down. That of the All member is empty. */
export type Path = readonly Key[];

export interface StoredMember {
  readonly kind: 'stored';
  readonly hierarchy: string;
  readonly path: Path;
}

/** A measure, or a calculated member of any hierarchy. */
export interface NamedMember {
  readonly kind: 'named';
  readonly hierarchy: string;
  readonly name: string;
}

export type Member = StoredMember | NamedMember;
export type Tuple = readonly Member[];

export type MemberExpression =
  | Member
  | { readonly kind: 'current'; readonly hierarchy: string }
  | { readonly kind: 'parent'; readonly of: MemberExpression }
  | { readonly kind: 'lag'; readonly of: MemberExpression; readonly by: number }
  | { readonly kind: 'parallelPeriod'; readonly of: MemberExpression; readonly level: string; readonly by: number }
  | { readonly kind: 'closingPeriod'; readonly of: MemberExpression; readonly level: string };

export type SetExpression =
  | { readonly kind: 'tuples'; readonly tuples: readonly (readonly MemberExpression[])[] }
  | { readonly kind: 'level'; readonly hierarchy: string; readonly level: string }
  | { readonly kind: 'children'; readonly of: MemberExpression }
  | { readonly kind: 'toDate'; readonly of: MemberExpression; readonly level: 'Year' | 'Quarter' }
  | { readonly kind: 'lastPeriods'; readonly of: MemberExpression; readonly count: number }
  | { readonly kind: 'concatenation'; readonly sets: readonly SetExpression[] }
  | { readonly kind: 'crossjoin'; readonly sets: readonly SetExpression[] }
  | { readonly kind: 'namedSet'; readonly hierarchy: string; readonly name: string };

export type Operator = '+' | '-' | '/';

export type Formula =
  | { readonly kind: 'number'; readonly value: number }
  | { readonly kind: 'cell'; readonly at: readonly MemberExpression[] }
  | { readonly kind: 'validMeasure'; readonly measure: string }
  | { readonly kind: 'arithmetic'; readonly operator: Operator; readonly left: Formula; readonly right: Formula }
  | { readonly kind: 'count'; readonly set: SetExpression }
  | { readonly kind: 'sum'; readonly set: SetExpression; readonly formula?: Formula }
  | { readonly kind: 'aggregate'; readonly set: SetExpression; readonly at?: Tuple }
  // These two are the formulas of time calculations, which no query writes.
  | { readonly kind: 'periods'; readonly along: string; readonly shift: PeriodShift }
  | { readonly kind: 'change'; readonly from: Member; readonly to: Member; readonly isShare: boolean };

export type PeriodShift = 'previous' | 'yearAgo' | 'yearToDate' | { readonly rolling: number };
