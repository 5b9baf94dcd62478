/**
 * A closure is handed one context, and moves it rather than making another. This reads last year's cell:
 *
 *     const mark = context.mark();
 *     context.enter(lastYear);
 *     const value = context.cellValue();
 *     context.restore(mark);
 */
import type { Span } from '@cubewright/mdx-parser';
import type { CellValue } from '@cubewright/udf-sdk';
import type { Budget } from '../budget.ts';
import type { Hierarchy } from '../model/hierarchy.ts';
import type { Member } from '../model/member.ts';
import type { Navigator } from '../sets/navigator.ts';
import type { TupleList } from '../sets/tuple-list.ts';
import type { CellReader } from '../source/data-source.ts';
import type { Unknowns } from '../source/unknowns.ts';
import type { Evaluate } from './calc.ts';
import type { Execution } from './execution.ts';
import { Pauses } from './pauses.ts';
import type { Place } from './place.ts';
import type { Probe } from './probe.ts';
import { Shape } from './shape.ts';
import { Solver } from './solver.ts';
import { append, fold } from './walk.ts';

/** What happens where a filter holds several members at once. It takes evaluating formulas, so `totals/` has it. */
export interface FilterRules {
  /** The current cell, under a compound whose tuples are not all of stored members. */
  valueOverMixedTuples(context: Context, tuples: TupleList): CellValue;
  /** The current member of a hierarchy was asked for, and a compound holds its place. */
  alertSeveralCurrent(context: Context, hierarchy: Hierarchy, span: Span | undefined): void;
  /** The current member of a hierarchy was asked for, and only a subselect narrows it. */
  alertAllCurrent(context: Context, hierarchy: Hierarchy, span: Span | undefined): void;
}

/**
 * The current member of every hierarchy: one mutable array, set and restored.
 *
 * Code that enters members restores them when it ends normally. It needs no `finally`: whoever catches an error
 * restores their own mark.
 */
export class Context {
  /** By slot. Read it through `currentMember`. */
  readonly members: Member[];
  /** The context in which axes and named sets are evaluated. */
  slicer: Place;
  /** The hierarchies that the WHERE clause names. */
  sliced: readonly Hierarchy[] = [];
  /** The hierarchies that a subselect narrows, and that are neither on an axis nor in the slicer. */
  narrowedUnseen: readonly Hierarchy[] = [];
  /** Under a subselect, the calculated members by which the slicer filters. */
  slicerUnions: readonly Member[] = [];
  shape: Shape;
  /** Set while sparse evaluation runs an expression on stand-ins. */
  probe: Probe | undefined = undefined;
  /** For each list being walked, the index of its current tuple. Kept only when the statement uses cursors. */
  readonly cursors = new Map<TupleList, number>();

  readonly unknowns: Unknowns;
  readonly budget: Budget;
  readonly pauses = new Pauses();

  private readonly replacedMembers: Member[] = [];
  private readonly replacedShapes: Shape[] = [];
  private top = 0;
  private readonly solver: Solver;
  /** The product of the sizes of the sets that are being aggregated. It is kept only under `maxIterations`. */
  iterations = 1;

  constructor(
    readonly execution: Execution,
    /** By slot. */
    readonly defaultMembers: readonly Member[],
    private readonly filterRules: FilterRules,
  ) {
    this.members = [...defaultMembers];
    this.shape = Shape.first(defaultMembers, execution);
    this.slicer = this.place();
    this.unknowns = execution.unknowns;
    this.budget = execution.budget;
    this.solver = new Solver(this, execution);
  }

  /** A formula moves through the whole cube, and the query's own text through what its subselects keep. */
  get navigator(): Navigator {
    return this.shape.lift.mode === 'query' ? this.execution.subcubeNavigator : this.execution.navigator;
  }

  /** Under a compound slicer it is the null member. `span` is where a warning of that points. */
  currentMember(hierarchy: Hierarchy, span?: Span): Member {
    return this.inspect(this.currentOrStandIn(hierarchy, span));
  }

  /** For a caller that hands the member on without looking at it. */
  currentOrStandIn(hierarchy: Hierarchy, span?: Span): Member {
    const member = this.members[hierarchy.slot]!;
    if (member.nature === 'compound') {
      this.filterRules.alertSeveralCurrent(this, hierarchy, span);
      return hierarchy.nullMember;
    }
    if (member.isAll && this.narrowedUnseen.includes(hierarchy))
      this.filterRules.alertAllCurrent(this, hierarchy, span);
    return member;
  }

  /** Says that the result depends on which member this is. For a stand-in, that makes the result a guess. */
  inspect(member: Member): Member {
    if (member.nature === 'stand-in') {
      this.probe?.abandon(member);
      this.unknowns.meet();
    }
    return member;
  }

  /** Whether the expression that is running would come the same way if it were dropped and evaluated again. */
  get canStartAgain(): boolean {
    const { execution } = this;
    return execution.isRepeatable && !execution.usesCursors && this.probe === undefined && !this.solver.isRecursing;
  }

  mark(): number {
    return this.top;
  }

  /** Makes a member current until `restore`. */
  enter(member: Member): void {
    this.put(member, this.shape.with(member));
  }

  enterTuple(tuple: readonly Member[]): void {
    for (let i = 0; i < tuple.length; i++) this.enter(tuple[i]!);
  }

  /** Starts the formula of a calculated member, until `restore`. In it, the member's hierarchy is at its default. */
  enterFormulaOf(member: Member): void {
    const current = this.defaultMembers[member.slot]!;
    this.put(
      current,
      this.shape
        .inMode('query')
        .with(current)
        .inMode(this.lifts(member) ? 'formula' : 'filter'),
    );
  }

  /** Whether a member has a formula that lifts the subselects from the hierarchies that it sets. */
  lifts(member: Member): boolean {
    return member.detail?.calculation?.lifts === true && !this.slicerUnions.includes(member);
  }

  /** Evaluates as a formula does: each hierarchy that is set is lifted out of the subselects. */
  asFormula<T>(evaluate: Evaluate<T>): T {
    return this.evaluateIn(this.shape.inMode('formula'), evaluate);
  }

  /** Evaluates as the query's own text does: setting a hierarchy lifts nothing. */
  asQuery<T>(evaluate: Evaluate<T>): T {
    return this.evaluateIn(this.shape.inMode('query'), evaluate);
  }

  place(): Place {
    return { members: [...this.members], shape: this.shape };
  }

  /** Goes back to a place, until `restore`. */
  enterPlace({ members, shape }: Place): void {
    for (const member of members) this.put(member, shape);
  }

  restore(mark: number): void {
    if (this.top <= mark) return;
    while (this.top > mark) {
      const member = this.replacedMembers[--this.top]!;
      this.members[member.slot] = member;
    }
    this.shape = this.replacedShapes[mark]!;
  }

  /** Moves to another tuple of a list, one of whose tuples the caller has entered. */
  moveTo(list: TupleList, index: number): void {
    const { members, arity } = list;
    let { shape } = this;
    for (let at = index * arity, end = at + arity; at < end; at++) {
      const member = members[at]!;
      this.members[member.slot] = member;
      shape = shape.with(member);
    }
    this.shape = shape;
    if (this.execution.usesCursors) this.cursors.set(list, index);
  }

  /** Calls `visit` with each tuple of the list in the context. It holds off other queries until it ends: see `fold`. */
  forEach(list: TupleList, visit: (index: number) => void): void {
    if (list.size === 0) return;
    const mark = this.top;
    const outerCursor = this.execution.usesCursors ? this.cursors.get(list) : undefined;
    for (let column = 0; column < list.arity; column++) this.enter(list.member(0, column));
    this.pauses.holds++;
    for (let index = 0; index < list.size; index++) {
      this.budget.step();
      this.moveTo(list, index);
      visit(index);
    }
    this.pauses.holds--;
    this.restore(mark);
    if (outerCursor !== undefined) this.cursors.set(list, outerCursor);
  }

  /** The value of an expression at each tuple of the list. */
  evaluateEach<T>(list: TupleList, evaluate: Evaluate<T>): T[] {
    return fold<T, T[]>(this, { set: list, evaluate, add: append }, []);
  }

  evaluateAt<T>(tuple: readonly Member[], evaluate: Evaluate<T>): T {
    const mark = this.top;
    this.enterTuple(tuple);
    const value = evaluate(this);
    this.restore(mark);
    return value;
  }

  /** Evaluates, with real values, an expression that does not depend on the stand-ins of a probe. */
  outsideProbe<T>(evaluate: Evaluate<T>): T {
    const { probe } = this;
    if (probe === undefined) return evaluate(this);
    this.probe = undefined;
    try {
      return evaluate(this);
    } finally {
      this.probe = probe;
    }
  }

  /** The value of the current cell. One that is not loaded is empty for now. */
  cellValue(): CellValue {
    const { reader } = this.shape;
    return reader === undefined ? this.followPlan() : this.readWith(reader);
  }

  valueAt(member: Member): CellValue {
    // A reader is for one measure, so that need not be made current.
    const reader = member.slot === 0 ? this.shape.with(member).reader : undefined;
    if (reader !== undefined) return this.readWith(reader);

    const mark = this.top;
    this.enter(member);
    const value = this.cellValue();
    this.restore(mark);
    return value;
  }

  valueAtTuple(tuple: readonly Member[]): CellValue {
    const mark = this.top;
    this.enterTuple(tuple);
    const value = this.cellValue();
    this.restore(mark);
    return value;
  }

  private put(member: Member, shape: Shape): void {
    this.replacedMembers[this.top] = this.members[member.slot]!;
    this.replacedShapes[this.top++] = this.shape;
    this.members[member.slot] = member;
    this.shape = shape;
  }

  private evaluateIn<T>(shape: Shape, evaluate: Evaluate<T>): T {
    if (shape === this.shape) return evaluate(this);
    const mark = this.top;
    this.put(this.members[0]!, shape);
    const value = evaluate(this);
    this.restore(mark);
    return value;
  }

  private readWith(reader: CellReader): CellValue {
    const value = reader.read(this.members);
    if (value !== undefined) return value;
    this.unknowns.meet();
    return null;
  }

  private followPlan(): CellValue {
    const { plan } = this.shape;
    switch (plan.kind) {
      case 'calculated':
        return this.solver.solve(plan.member);
      case 'stored':
        return this.cellValue();
      case 'mixed tuples':
        return this.filterRules.valueOverMixedTuples(this, plan.tuples);
      case 'stand-in':
        if (this.probe === undefined) {
          plan.reader.expect(this.members);
          this.unknowns.meet();
        } else this.probe.record(plan.reader, this.members);
        return null;
      case 'empty':
        return null;
    }
  }
}
