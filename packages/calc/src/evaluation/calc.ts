/**
 * An expression compiles to a tree of closures. `Sum(Ytd(), [Measures].[Units])` becomes
 *
 *     Sum            a number; depends on all that a cell does, but the measure
 *     ├─ Ytd         a set of [Time]; depends on the current member of [Time]
 *     └─ Cell        the cell at…
 *        └─ [Measures].[Units]
 *
 * Each closure calls those of its arguments directly, so evaluating never looks at the tree. The nodes are kept for
 * code that must know an expression without running it: memos, bulk evaluation, formats and plans.
 */

import type { Span } from '@cubewright/mdx-parser';
import type { CellValue } from '@cubewright/udf-sdk';
import type { CubeElement } from '../model/member.ts';
import type { TupleSet } from '../sets/tuple-set.ts';
import type { Activity } from '../trace/trace.ts';
import { type Dependencies, NO_DEPENDENCIES } from '../typing/dependencies.ts';
import type { Traits } from '../typing/traits.ts';
import { type Type, typeIn } from '../typing/type.ts';
import type { Composition } from './composition.ts';
import type { Context } from './context.ts';

export type Evaluate<T> = (context: Context) => T;

/** An operator on one or two values, which are numbers or empty. True and false are given to it as 1 and 0. */
export type Pointwise = (a: number | null, b: number | null) => number | boolean | null;

/**
 * Which arguments a call evaluates, and what it makes of them. With that, each argument can be evaluated for a whole
 * strip of cells before the next (see `strips/`).
 */
export type StripRule =
  /** A pointwise operator that leaves its second operand alone where the first decides the result. */
  | { readonly kind: 'short circuit'; readonly isDecidedBy: (first: number | null) => boolean }
  /** Its second argument where its first is true, and else its third. */
  | { readonly kind: 'condition' }
  /** A function of an operand's values over a set, in the set's order and without the empty ones. None give empty. */
  | {
      readonly kind: 'statistic';
      readonly set: Pick<Calc<TupleSet>, 'evaluate' | 'dependencies'>;
      readonly operand: Calc;
      readonly of: (numbers: number[]) => number;
    };

export const EMPTY_DECIDES: StripRule = { kind: 'short circuit', isDecidedBy: (first) => first === null };

/** A named set or an alias, as a node that names it knows it. */
export interface SetDefinition {
  readonly name: string;
  readonly scope: 'query' | 'cube';
  formula(): Calc<TupleSet>;
}

/** A node of the calc tree: an expression with its names and overloads resolved, compiled to a closure. */
export interface Calc<T = unknown> {
  /** The function, the name or the literal, as a plan shows it. To recognise a function, ask `traits`. */
  readonly name: string;
  readonly type: Type;
  readonly args: readonly Calc[];
  readonly dependencies: Dependencies;
  readonly evaluate: Evaluate<T>;
  readonly span?: Span;
  readonly traits?: Traits;
  /** The value of a literal, or the word of a symbol. */
  readonly literal?: CellValue;
  /** What a name stands for. */
  readonly element?: CubeElement;
  readonly namedSet?: SetDefinition;
  /** An implicit conversion of its one argument. */
  readonly isConversion?: boolean;
  /** Given when the value follows from those of the arguments alone, so that it can be computed in bulk. */
  readonly pointwise?: Pointwise;
  readonly stripRule?: StripRule | undefined;
  readonly composition?: Composition | undefined;
  readonly isMemoized?: boolean;
  /** Kept only for a statement that is traced. */
  readonly activity?: Activity;
}

/** `name` is the literal as it was written. */
export function literalCalc(value: CellValue, type: Type, name: string, span?: Span): Calc<CellValue> {
  return { name, type, args: [], dependencies: NO_DEPENDENCIES, evaluate: () => value, span, literal: value };
}

export function elementCalc<E extends CubeElement>(element: E, span?: Span): Calc<E> {
  const type = typeOfElement(element);
  return {
    name: element.uniqueName,
    type,
    args: [],
    dependencies: NO_DEPENDENCIES,
    evaluate: () => element,
    span,
    element,
  };
}

function typeOfElement(element: CubeElement): Type {
  switch (element.kind) {
    case 'dimension':
      return { kind: 'dimension', dimension: element };
    case 'hierarchy':
      return typeIn('hierarchy', element);
    case 'level':
      return { kind: 'level', hierarchies: [element.hierarchy], level: element };
    case 'member':
      return { kind: 'member', hierarchies: [element.hierarchy], level: element.isNull ? undefined : element.level };
  }
}

/** The expression as it was written, before any implicit conversion. */
export function unconverted(calc: Calc): Calc {
  return calc.isConversion && calc.args[0] !== undefined ? unconverted(calc.args[0]) : calc;
}
