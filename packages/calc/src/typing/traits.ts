/**
 * What other code may ask about a node of the calc tree. A node's `name` is only for showing: two functions can share
 * one, and a plug-in can take one over. So a function says what it is, and the code that cares asks for that:
 *
 *     defineFunction({ name: 'Order', traits: { isSort: true }, … })
 *     if (axis.traits?.isSort) …
 */
export interface Traits {
  /** The tuple of its arguments. */
  readonly isTuple?: true;
  /** The current member of its hierarchy, so entering it moves nothing. */
  readonly isCurrentMember?: true;
  /** A run of periods that reaches beyond the one that it is given, such as a year to date. */
  readonly isWindow?: true;
  /** A member some places from another. Mondrian's NonEmptyCrossJoin does not see that it moves. */
  readonly isLag?: true;
  /** The member or tuple that is its argument, or else null. */
  readonly isGuard?: true;
  /** The name of its argument. */
  readonly isName?: true;
  /** Under the `scoped` solve order, a member whose formula calls it is solved last. */
  readonly isAggregate?: true;
  /** It fails only if an argument does, so it may be evaluated where a walk might have skipped it. */
  readonly cannotFail?: true;
  /** The order of its set is the point of it, so an axis that it makes is never hierarchized. */
  readonly isSort?: true;
  /** Its value has the type of a column, so a whole one has no fraction to show. */
  readonly hasColumnType?: true;
  /** It gives what its set leaves out. */
  readonly isComplement?: true;
  /** It gives what its second set leaves of its first. */
  readonly isDifference?: true;
  /** It gives the tuples of its set at which its condition holds. */
  readonly isFilter?: true;
  /** Of one set, it gives that set. */
  readonly isBraces?: true;
  /** Excel expects its text, and any that is cut or joined from it, to compare without regard to case. */
  readonly ignoresCase?: true;
  /** Mondrian types it as any number, so a formula of it inherits a format although it is whole. */
  readonly inheritsFormat?: true;
}
