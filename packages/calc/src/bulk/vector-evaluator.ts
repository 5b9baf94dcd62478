import type { Calc } from '../evaluation/calc.ts';
import { calculationOf } from '../evaluation/calculation.ts';
import type { Context } from '../evaluation/context.ts';
import type { Member } from '../model/member.ts';
import type { MemberList } from '../source/data-source.ts';
import { dependsOn } from '../typing/dependencies.ts';
import { applyPointwise, constantVector, type Vector } from './vector.ts';

/** An expression of more nodes than this is left to the ordinary walk, which can pause. */
const MAX_NODES = 64;

/**
 * Evaluates an expression at all the members of a list at once, while the first of them is current. It gives up, with
 * undefined, at anything but stored cells that are loaded, pointwise operators, calculated members that are made of
 * those, and parts that are the same for every member.
 *
 * `isSure` says that a walk would evaluate the node for some member. One that it might skip must not run here, as it
 * could fail.
 */
export class VectorEvaluator {
  private nodesLeft = MAX_NODES;

  constructor(
    private readonly context: Context,
    private readonly list: MemberList,
  ) {}

  evaluate(calc: Calc, isSure: boolean): Vector | undefined {
    if (this.nodesLeft-- === 0) return undefined;
    if (this.isSameAcross(calc)) return this.constant(calc, isSure);
    const isCell = calc.composition?.kind === 'cell';
    if (isCell && calc.args.length === 0) return this.currentCell(isSure);

    const [first, second] = calc.args;
    if (first === undefined) return undefined;
    if (isCell && calc.isConversion) return this.cellAt(first, isSure);
    if (calc.isConversion) return calc.type.kind === 'number' ? this.evaluate(first, isSure) : undefined;
    if (calc.pointwise === undefined) return undefined;

    const left = this.evaluate(first, isSure);
    if (left === undefined) return undefined;
    const isRightSure = isSure && first.type.kind !== 'logical' && (left.rest !== null || left.indexes.length > 0);
    const right = second === undefined ? constantVector(null) : this.evaluate(second, isRightSure);
    return right && applyPointwise(calc.pointwise, left, right, this.context.execution.runWriter);
  }

  isSameAcross({ dependencies }: Calc): boolean {
    if (dependencies.isVolatile || (dependencies.readsCells && this.context.execution.hasVolatileFormula)) return false;
    return !dependsOn(dependencies, this.list.member(0).hierarchy);
  }

  private constant(calc: Calc, isSure: boolean): Vector | undefined {
    if (!isSure && !cannotFail(calc)) return undefined;
    const value = calc.evaluate(this.context);
    if (typeof value === 'boolean' && calc.type.kind === 'logical') return constantVector(Number(value));
    return typeof value === 'number' || value === null ? constantVector(value) : undefined;
  }

  private cellAt(coordinates: Calc, isSure: boolean): Vector | undefined {
    const { context } = this;
    if (!this.isSameAcross(coordinates) || (!isSure && !cannotFail(coordinates))) return undefined;
    const value = coordinates.evaluate(context);
    const members = coordinates.type.kind === 'member' ? [value as Member] : (value as readonly Member[]);
    if (members.some(({ slot }) => slot === this.list.member(0).slot)) return undefined;

    const mark = context.mark();
    context.enterTuple(members);
    const vector = this.currentCell(isSure);
    context.restore(mark);
    return vector;
  }

  private currentCell(isSure: boolean): Vector | undefined {
    const { shape, members, execution } = this.context;
    const { plan } = shape;
    if (plan.kind === 'empty') return constantVector(null);
    if (plan.kind === 'calculated') return this.calculated(plan.member, isSure);
    const run = plan.kind === 'stored' ? plan.reader.readAcross?.(members, this.list, execution.runWriter) : undefined;
    return run && { indexes: run.indexes, numbers: run.numbers, rest: null };
  }

  private calculated(member: Member, isSure: boolean): Vector | undefined {
    const { context } = this;
    const calculation = calculationOf(member)!;
    if (calculation.isActive || calculation.isRecursive || (!isSure && !calculation.isCompiled)) return undefined;
    const formula = calculation.formulas()?.value;
    if (formula === undefined || formula.type.kind === 'logical') return undefined;

    const mark = context.mark();
    context.enterFormulaOf(member);
    calculation.isActive = true;
    try {
      return this.evaluate(formula, isSure);
    } finally {
      calculation.isActive = false;
      context.restore(mark);
    }
  }
}

/** Literals, names, and steps from a current member to its neighbours. */
function cannotFail({ traits, args, literal, element }: Calc): boolean {
  return literal !== undefined || element !== undefined || (traits?.cannotFail === true && args.every(cannotFail));
}
