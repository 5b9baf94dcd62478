import type { Calc } from '../evaluation/calc.ts';
import { scalarWithin } from '../evaluation/composition.ts';
import type { Context } from '../evaluation/context.ts';
import type { Member } from '../model/member.ts';
import type { TupleSet } from '../sets/tuple-set.ts';

/** Each method says whether to go on. */
export interface PartVisitor {
  /** The context is at one of the cells. `entered` are the members by which the formula got there. */
  cell(entered: readonly Member[]): boolean;
  /** A part of the formula that is no union of cells. */
  other(calc: Calc): boolean;
  /** Hears that what follows is added to what came before, and not taken together with it. */
  nextTerm?(): void;
  /** Which tuples of a total's set count. All do without it. */
  counted?(context: Context, set: TupleSet): TupleSet;
}

/**
 * Takes the context to each cell that a formula unites, and says whether the visitor went through them all.
 * `Aggregate({[Q1], [Q2]}) + [Q4]` has three such cells, and `[Q2] - [Q1]` is no union.
 */
export function visitParts(
  context: Context,
  formula: Calc,
  visitor: PartVisitor,
  entered: readonly Member[] = [],
): boolean {
  context.budget.step();
  const calc = scalarWithin(formula);
  const { composition } = calc;
  switch (composition?.kind) {
    case 'cell': {
      const members = composition.members(context);
      return context.evaluateAt(members, () => visitor.cell([...entered, ...members]));
    }
    case 'sum':
      return calc.args.every((operand) => {
        visitor.nextTerm?.();
        return visitParts(context, operand, visitor, entered);
      });
    case 'total': {
      const set = composition.set(context);
      const list = (visitor.counted?.(context, set) ?? set).toList(context);
      let goesOn = true;
      context.forEach(list, (index) => {
        if (composition.addsCells) visitor.nextTerm?.();
        goesOn &&= visitParts(context, composition.operand, visitor, [...entered, ...list.tuple(index)]);
      });
      return goesOn;
    }
    default:
      return visitor.other(calc);
  }
}
