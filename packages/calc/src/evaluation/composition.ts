import type { Member } from '../model/member.ts';
import type { TupleSet } from '../sets/tuple-set.ts';
import { isScalar } from '../typing/type.ts';
import type { Calc, Evaluate } from './calc.ts';

/**
 * How the value of a node is made of cells. It tells which facts a formula stands for, and whether its values add up,
 * without anyone having to know a function by its name.
 */
export type Composition =
  /** The cell that is reached by entering some members. `coordinates` is absent for the current cell. */
  | { readonly kind: 'cell'; readonly members: Evaluate<readonly Member[]>; readonly coordinates?: Calc }
  /** An operand taken together over a set. With `addsCells` its values are added, whatever its aggregator. */
  | { readonly kind: 'total'; readonly set: Evaluate<TupleSet>; readonly operand: Calc; readonly addsCells?: boolean }
  /** Its arguments, added. */
  | { readonly kind: 'sum' }
  | { readonly kind: 'ratio'; readonly denominator: Calc }
  /** The members that the context stands for. Unlike a current member, they may be several. */
  | { readonly kind: 'inContext' }
  /** One of its arguments. */
  | { readonly kind: 'choice'; readonly choose: Evaluate<Calc> };

/** A node without the conversions from one kind of scalar to another, which leave its composition as it is. */
export function scalarWithin(calc: Calc): Calc {
  const [inner] = calc.args;
  return calc.isConversion && inner !== undefined && isScalar(inner.type) ? scalarWithin(inner) : calc;
}

/** The composition of the cell at a member or a tuple. */
export function cellAt(coordinates: Calc): Composition {
  const { type, evaluate } = coordinates;
  const members: Evaluate<readonly Member[]> =
    type.kind === 'member' ? (context) => [evaluate(context) as Member] : (evaluate as Evaluate<readonly Member[]>);
  return { kind: 'cell', members, coordinates };
}
