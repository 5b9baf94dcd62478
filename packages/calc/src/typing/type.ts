import type { Dimension } from '../model/dimension.ts';
import type { Hierarchy } from '../model/hierarchy.ts';
import type { Level } from '../model/level.ts';

type ScalarKind = 'number' | 'string' | 'logical' | 'date' | 'value' | 'null';
type ElementKind = 'dimension' | 'hierarchy' | 'level' | 'member';
export type Kind = ScalarKind | ElementKind | 'tuple' | 'set' | 'symbol' | 'omitted';

/** What is known of an expression before it runs. */
export interface Type {
  readonly kind: Kind;
  /** A number that is always whole, which is written without a decimal point. */
  readonly isInteger?: boolean;
  /**
   * The hierarchy of each member of a tuple or set, or the one of a member, level or hierarchy. An entry is undefined
   * when only evaluation can tell; the whole list, when not even their number is known.
   */
  readonly hierarchies?: readonly (Hierarchy | undefined)[];
  readonly dimension?: Dimension;
  readonly level?: Level;
  /** `{}` or NULL, which fit beside any hierarchies. */
  readonly isNothing?: boolean;
}

const SCALAR_KINDS: ReadonlySet<Kind> = new Set<Kind>(['number', 'string', 'logical', 'date', 'value', 'null']);

export function isScalar(type: Type): boolean {
  return SCALAR_KINDS.has(type.kind);
}

/** The type of a member, level, hierarchy or one-column set of the given hierarchy. */
export function typeIn(kind: Kind, hierarchy: Hierarchy | undefined): Type {
  return { kind, hierarchies: [hierarchy] };
}

/** The one hierarchy that an expression is known to have. */
export function hierarchyOfType(type: Type): Hierarchy | undefined {
  return type.hierarchies?.length === 1 ? type.hierarchies[0] : undefined;
}

/** The type, of the given kind, of a value that may come from any of several expressions. */
export function commonType(kind: Kind, alternatives: readonly Type[]): Type {
  const [first, ...others] = alternatives.filter((type) => !type.isNothing && type.kind !== 'null');
  if (first === undefined) return { kind, isNothing: true };

  const all = <T>(pick: (type: Type) => T): T | undefined =>
    others.every((other) => pick(other) === pick(first)) ? pick(first) : undefined;
  const hasOneArity = all((type) => type.hierarchies?.length) !== undefined;
  return {
    kind,
    isInteger: all((type) => type.isInteger),
    hierarchies: hasOneArity ? first.hierarchies?.map((_, i) => all((type) => type.hierarchies?.[i])) : undefined,
    dimension: all((type) => type.dimension),
    level: all((type) => type.level),
  };
}

/** The type, of the given kind, whose hierarchies are those of the parts one after another. */
export function joinedType(kind: Kind, parts: readonly Type[]): Type {
  const isKnown = parts.every((part) => part.hierarchies !== undefined);
  return { kind, hierarchies: isKnown ? parts.flatMap((part) => part.hierarchies ?? []) : undefined };
}

/** A kind as an error message says it: "a set". */
export function describeKind(kind: string): string {
  if (kind === 'null') return 'NULL';
  if (kind === 'omitted') return 'nothing';
  if (kind === 'logical') return 'a logical value';
  return `${kind === 'integer' ? 'an' : 'a'} ${kind}`;
}
