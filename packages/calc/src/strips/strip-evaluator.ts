/**
 * Most of what a cell costs is the way to its value: which member is solved first, its formula, each operator's closure.
 * That way is the same for all the cells of one shape, so it is taken once for a whole *strip* of them. For
 * `Sum(Ytd(), Revenue) - Cost` down a column of 500 products in March, the months are listed once, and there are four
 * tight loops that read 500 cells each.
 *
 * An argument is evaluated for just the tuples at which a cell would evaluate it, so the same cells are read and the
 * same warnings arise. Whatever is unusual, such as a text, an error or a cell that is not loaded, gives up the strip,
 * and its cells are evaluated one by one.
 */
import type { Calc, Evaluate, Pointwise, StripRule } from '../evaluation/calc.ts';
import { calculationOf } from '../evaluation/calculation.ts';
import { CURRENT_CELL } from '../evaluation/cell-calc.ts';
import type { Context } from '../evaluation/context.ts';
import type { Member } from '../model/member.ts';
import type { CellReader } from '../source/data-source.ts';
import { type Dependencies, dependsOn } from '../typing/dependencies.ts';
import type { Strip } from './strip.ts';
import type { Spares, StripValues } from './strip-values.ts';

/** A strip cannot pause, so it is given up after this many nodes. */
const MOST_NODES = 512;
/** For the same reason, a node that is evaluated tuple by tuple may take about this many steps for each. */
const STEPS_PER_TUPLE = 48;
/** A statistic of a longer set is quicker in bulk, along that set. */
const LONGEST_SET = 64;

type Places = readonly number[];

/** Evaluates one strip, a tuple of which is current. Each method fills `out` at `places`, or gives up with false. */
export class StripEvaluator {
  private nodesLeft = MOST_NODES;

  constructor(
    private readonly context: Context,
    private readonly strip: Strip,
    private readonly spares: Spares,
  ) {}

  currentCell(places: Places, out: StripValues): boolean {
    const { plan } = this.context.shape;
    if (plan.kind === 'stored') return this.stored(plan.reader, places, out);
    if (plan.kind === 'calculated') return this.calculated(plan.member, places, out);
    return this.oneByOne(CURRENT_CELL, places, out);
  }

  private evaluate(calc: Calc, places: Places, out: StripValues): boolean {
    if (places.length === 0) return true;
    if (this.nodesLeft-- === 0 || calc.dependencies.isVolatile) return false;
    if (this.isSameAcross(calc.dependencies)) return this.constant(calc, places, out);

    const { composition, pointwise, stripRule: rule, args } = calc;
    if (composition?.kind === 'cell' && args.length === 0) return this.currentCell(places, out);
    if (composition?.kind === 'cell' && calc.isConversion && this.isSameAcross(args[0]!.dependencies)) {
      return this.cellAt(calc, composition.members, places, out);
    }
    if (calc.isConversion && calc.type.kind === 'number' && args[0]!.type.kind === 'value') {
      return this.evaluate(args[0]!, places, out);
    }
    if (pointwise !== undefined && args.every(mayBeNumeric)) return this.operator(calc, pointwise, places, out);
    if (rule?.kind === 'condition' && !args.slice(1).some(isLogical)) return this.condition(calc, places, out);
    if (rule?.kind === 'statistic' && this.isSameAcross(rule.set.dependencies)) {
      return this.statistic(calc, rule, places, out);
    }
    return this.oneByOne(calc, places, out);
  }

  private isSameAcross(dependencies: Dependencies): boolean {
    return !dependencies.isVolatile && !this.strip.slots.some((slot) => dependsOn(dependencies, { slot }));
  }

  private movesStrip(members: readonly Member[]): boolean {
    return members.some(({ slot }) => this.strip.slots.includes(slot));
  }

  private stored(reader: CellReader, places: Places, out: StripValues): boolean {
    const { strip } = this;
    const { members, budget, unknowns } = this.context;
    budget.takeSteps(places.length);
    for (let at = 0; at < places.length; at++) {
      strip.moveTo(members, places[at]!);
      const value = reader.read(members);
      if (typeof value !== 'number' && value !== null) {
        unknowns.note(value);
        return false;
      }
      out.set(places[at]!, value);
    }
    return true;
  }

  private calculated(member: Member, places: Places, out: StripValues): boolean {
    const { context } = this;
    const calculation = calculationOf(member)!;
    const formula = calculation.formulas()?.value;
    if (formula === undefined || isLogical(formula) || calculation.isActive || calculation.isRecursive) return false;

    const mark = context.mark();
    context.enterFormulaOf(member);
    calculation.isActive = true;
    try {
      return this.evaluate(formula, places, out);
    } finally {
      calculation.isActive = false;
      context.restore(mark);
    }
  }

  private cellAt(calc: Calc, coordinates: Evaluate<readonly Member[]>, places: Places, out: StripValues): boolean {
    const members = coordinates(this.context);
    if (this.movesStrip(members)) return this.oneByOne(calc, places, out);
    return this.context.evaluateAt(members, () => this.currentCell(places, out));
  }

  private constant(calc: Calc, places: Places, out: StripValues): boolean {
    const value = numberOf(calc, calc.evaluate(this.context));
    if (value === undefined) return false;
    for (let at = 0; at < places.length; at++) out.set(places[at]!, value);
    return true;
  }

  private operator({ args, stripRule: rule }: Calc, apply: Pointwise, places: Places, out: StripValues): boolean {
    const [first, second] = args;
    if (!this.evaluate(first!, places, out)) return false;

    const right = this.spares.take();
    const undecided =
      rule?.kind === 'short circuit' ? places.filter((place) => !rule.isDecidedBy(out.get(place))) : places;
    if (second === undefined || undecided.length < places.length) {
      for (let at = 0; at < places.length; at++) right.set(places[at]!, null);
    }
    if (second !== undefined && !this.evaluate(second, undecided, right)) return false;

    for (let at = 0; at < places.length; at++) {
      const place = places[at]!;
      const value = apply(out.get(place), right.get(place));
      out.set(place, typeof value === 'boolean' ? Number(value) : value);
    }
    this.spares.giveBack(right);
    return true;
  }

  private condition({ args: [condition, ifTrue, ifFalse] }: Calc, places: Places, out: StripValues): boolean {
    if (!this.evaluate(condition!, places, out)) return false;
    const holding = places.filter((place) => out.get(place) === 1);
    const others = places.filter((place) => out.get(place) !== 1);
    return this.evaluate(ifTrue!, holding, out) && this.evaluate(ifFalse!, others, out);
  }

  private statistic(calc: Calc, rule: StripRule & { kind: 'statistic' }, places: Places, out: StripValues): boolean {
    const { context } = this;
    const set = rule.set.evaluate(context);
    const isListed =
      set.kind === 'list' || (set.kind === 'level' && context.navigator.hasLevelMembers(set.level, set.under));
    const list = isListed ? set.toList(context) : undefined;
    if (list === undefined || list.size > LONGEST_SET || this.movesStrip(list.tuple(0))) {
      return this.oneByOne(calc, places, out);
    }

    const numbers = places.map((): number[] => []);
    for (let index = 0; index < list.size; index++) {
      if (!context.evaluateAt(list.tuple(index), () => this.evaluate(rule.operand, places, out))) return false;
      for (let at = 0; at < places.length; at++) {
        const value = out.get(places[at]!);
        if (value !== null) numbers[at]!.push(value);
      }
    }
    for (let at = 0; at < places.length; at++)
      out.set(places[at]!, numbers[at]!.length > 0 ? rule.of(numbers[at]!) : null);
    return true;
  }

  private oneByOne(calc: Calc, places: Places, out: StripValues): boolean {
    const { context, strip } = this;
    const { members, budget } = context;
    let lastStep = 0;
    for (let at = 0; at < places.length; at++) {
      budget.step();
      strip.moveTo(members, places[at]!);
      const value = numberOf(calc, calc.evaluate(context));
      if (value === undefined) return false;
      out.set(places[at]!, value);

      // The first may fill a memo for all the others, such as with the sorted set under Rank.
      lastStep = at === 0 ? budget.steps + STEPS_PER_TUPLE : lastStep + STEPS_PER_TUPLE;
      if (budget.steps > lastStep) return false;
    }
    return true;
  }
}

function isLogical({ type }: Calc): boolean {
  return type.kind === 'logical';
}

function mayBeNumeric({ type }: Calc): boolean {
  return type.kind === 'number' || type.kind === 'value' || type.kind === 'logical';
}

/** Undefined for a value that a strip cannot hold. Only the type of its node tells true from 1. */
function numberOf(calc: Calc, value: unknown): number | null | undefined {
  if (typeof value === 'number' || value === null) return value;
  return typeof value === 'boolean' && isLogical(calc) ? Number(value) : undefined;
}
