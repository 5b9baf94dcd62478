import type { CellValue } from '@cubewright/udf-sdk';
import { calcError, limitError } from '../errors.ts';
import type { Member } from '../model/member.ts';
import { calculationOf, formulasOf } from './calculation.ts';
import type { Context } from './context.ts';
import type { Execution } from './execution.ts';
import { Memo } from './memo.ts';
import { isSamePlace, type Place } from './place.ts';

/** How deep a recursion goes on the JavaScript stack before the deepest cell is put aside and computed first. */
const STRETCH = 48;

/** Thrown to the start of a recursion, to have the cell of this context computed from there. */
class Deferred {
  constructor(readonly place: Place) {}
}

/**
 * Evaluates calculated members. The values of a recursive one are remembered, so a running total over ten years of
 * days takes linear time and little stack.
 */
export class Solver {
  private depth = 0;
  private isUnwinding = false;
  /** The context at every STRETCH levels of the present recursion. Meeting one again is a cycle. */
  private readonly milestones: Place[] = [];
  private readonly memo: Memo<CellValue>;

  constructor(
    private readonly context: Context,
    private readonly execution: Execution,
  ) {
    const slots = execution.cube.hierarchies.map(({ slot }) => slot);
    this.memo = new Memo(slots, execution.unknowns);
  }

  get isRecursing(): boolean {
    return this.depth > 0 || this.isUnwinding;
  }

  /** The current cell, in which `member` is the calculated member to be solved first. */
  solve(member: Member): CellValue {
    const calculation = calculationOf(member)!;
    if (calculation.isActive) calculation.isRecursive = true;
    if (calculation.isRecursive) return this.solveRecursive(member);

    calculation.isActive = true;
    try {
      return this.expand(member);
    } finally {
      calculation.isActive = false;
    }
  }

  private expand(member: Member): CellValue {
    const { context } = this;
    const formulas = formulasOf(member);
    if (formulas === undefined) return null;

    const mark = context.mark();
    context.enterFormulaOf(member);
    const value = formulas.value.evaluate(context);
    context.restore(mark);
    return value;
  }

  private solveRecursive(member: Member): CellValue {
    const { context, execution } = this;
    context.budget.step();
    const canRemember = execution.settings.memoization && !execution.hasVolatileFormula && context.probe === undefined;
    const { lift } = context.shape;
    const entry = canRemember ? this.memo.find(context.members, lift) : undefined;
    if (entry !== undefined) return entry.value;
    if (canRemember && !this.isUnwinding) return this.unwind();

    const isMilestone = this.depth > 0 && this.depth % STRETCH === 0;
    if (isMilestone) {
      const place = this.checkedPlace(member);
      if (canRemember) throw new Deferred(place);
      this.milestones.push(place);
    }
    const before = execution.unknowns.checkpoint();
    this.depth++;
    try {
      const value = this.expand(member);
      if (canRemember) this.memo.add(context.members, value, execution.unknowns.metSince(before), true, lift);
      return value;
    } finally {
      this.depth--;
      if (isMilestone) this.milestones.pop();
    }
  }

  /** Computes the current cell, and before it each cell that its recursion puts aside. */
  private unwind(): CellValue {
    const { context, milestones, depth } = this;
    const base = milestones.length;
    const mark = context.mark();
    milestones.push(context.place());
    this.isUnwinding = true;
    this.depth = 0;
    try {
      let value: CellValue = null;
      while (milestones.length > base) {
        context.enterPlace(milestones.at(-1)!);
        try {
          value = context.cellValue();
          milestones.pop();
        } catch (thrown) {
          if (!(thrown instanceof Deferred)) throw thrown;
          milestones.push(thrown.place);
        }
        context.restore(mark);
      }
      return value;
    } finally {
      milestones.length = base;
      this.isUnwinding = false;
      this.depth = depth;
    }
  }

  private checkedPlace(member: Member): Place {
    const { context } = this;
    if (this.milestones.some((milestone) => isSamePlace(milestone, context))) {
      throw calcError('MDX_CYCLE', `${member.uniqueName} needs its own value, so its formula would never end.`);
    }
    const { maxRecursionDepth } = this.execution.settings;
    if (this.milestones.length * STRETCH > maxRecursionDepth) {
      const problem = `${member.uniqueName} refers to itself too deeply.`;
      throw limitError('LIMIT_RECURSION', problem, 'maxRecursionDepth', maxRecursionDepth);
    }
    return context.place();
  }
}
