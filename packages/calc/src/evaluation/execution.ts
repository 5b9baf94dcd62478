/**
 * A statement is answered with two objects. Its `Compilation` knows what names and functions mean, and only the
 * compiler sees it. Its `Execution` is what the compiled closures share while they run: the source, the limits, and
 * what has been learned so far. A closure reaches it through its context:
 *
 *     (context) => context.execution.labels.captionOf(member(context))
 *
 * A query that is kept makes several *runs*. Each has its own source, budget, navigators and memos, so a closure asks
 * for those when it is evaluated, and never holds on to one.
 */
import type { Expression } from '@cubewright/mdx-parser';
import type { CellValue } from '@cubewright/udf-sdk';
import { Budget, type MemoryGauge } from '../budget.ts';
import { Compounds } from '../facts/compound.ts';
import { Subcube } from '../facts/subcube.ts';
import { Labels } from '../labels/labels.ts';
import { Views } from '../labels/views.ts';
import type { Cube } from '../model/cube.ts';
import type { Hierarchy } from '../model/hierarchy.ts';
import type { Member } from '../model/member.ts';
import { Navigator } from '../sets/navigator.ts';
import { type CalcSettings, DEFAULT_CALC_SETTINGS } from '../settings.ts';
import type { DataSource } from '../source/data-source.ts';
import { RunWriter } from '../source/run-writer.ts';
import { Unknowns } from '../source/unknowns.ts';
import type { Trace } from '../trace/trace.ts';
import type { ResultWarning } from '../warnings/result-warning.ts';
import { WarningLog } from '../warnings/warning-log.ts';
import type { Calc } from './calc.ts';
import { CURRENT_CELL } from './cell-calc.ts';
import { CellFormats } from './cell-formats.ts';
import { PerRun } from './per-run.ts';

export interface ExecutionOptions {
  readonly cube: Cube;
  readonly source: DataSource;
  readonly settings?: CalcSettings;
  /** A BCP 47 tag; `en-US` unless given. */
  readonly locale?: string;
  /** The cube's labels in the locale. They are the cube's own unless given. */
  readonly labels?: Labels | undefined;
  readonly signal?: AbortSignal;
  readonly memory?: MemoryGauge;
  /** Lets other work run, between the slices of a long evaluation. */
  readonly pause?: () => Promise<void>;
  /** Records how the statement is evaluated. */
  readonly trace?: Trace;
  /** Where the result's warnings gather. The caller may add its own, until the statement ends. */
  readonly warnings?: WarningLog;
  /** What the subselects around the statement keep. */
  readonly subcube?: Subcube;
  /** What `UserName` gives. */
  readonly userName?: string | undefined;
  /** What `CustomData()` gives. */
  readonly customData?: string | undefined;
  /** The names are a role's. They are read as the schema's are, and `[All]` never grants more than a member so named. */
  readonly namesGrants?: boolean;
}

/** What is asked of the compiler while closures run, as members and formulas are made on first use. */
export interface Declarations {
  /** Those that the role may see: the cube's, then the query's, as they were declared. */
  calculatedMembersOf(hierarchy: Hierarchy): Member[];
  /** Compiles a scalar of the schema. `role` says what it is for, in an error: "A format". */
  compileForSchema(expression: Expression, role: string): Calc<CellValue>;
}

interface Run<Options> {
  readonly options: Options;
  readonly budget: Budget;
  readonly warnings: WarningLog;
  readonly startedAt: number;
}

export class Execution<Options extends ExecutionOptions = ExecutionOptions> {
  readonly cube: Cube;
  readonly settings: CalcSettings;
  readonly locale: string;
  readonly labels: Labels;
  readonly trace: Trace | undefined;
  readonly subcube: Subcube;
  readonly unknowns = new Unknowns();
  readonly formats: CellFormats;
  /** The node of each scalar argument, by its closure. */
  readonly scalarNodes = new Map<object, Calc>([[CURRENT_CELL.evaluate, CURRENT_CELL]]);

  /** An expression asks where a walk over a set has got to, so every walk must visit every tuple. */
  usesCursors = false;
  /** A calculated member can change while the context does not, so nothing that reads cells may be remembered. */
  hasVolatileFormula = false;
  /** No expression is volatile or a plug-in's, so any can be dropped half-way and evaluated again. */
  isRepeatable = true;

  private run: Run<Options> | undefined = undefined;
  private readonly usedInRun: PerRun<object>[] = [];
  private readonly wholeNavigator = this.perRun(() => new Navigator(this));
  private readonly keptNavigator = this.perRun(() => new Navigator(this, this.subcube));
  private readonly madeCompounds = this.perRun(() => new Compounds(() => this.newCode()));
  private readonly writer = this.perRun(() => RunWriter.takeFor(this.cube));
  private readonly views = this.perRun(() => {
    const { members } = this.source;
    return new Views(this.labels, (element) => members.canSee(element));
  });

  private nextCode: number;
  /** The codes from here on are free again when a run ends. */
  private firstPassingCode: number;
  private measuresOfSchema: readonly Member[] | undefined;

  constructor(
    options: Options,
    readonly declarations: Declarations,
    /** Given when it is one of several parts that share their limits. */
    budget?: Budget,
  ) {
    const { cube } = options;
    this.cube = cube;
    this.settings = options.settings ?? DEFAULT_CALC_SETTINGS;
    this.locale = options.locale ?? 'en-US';
    this.labels = options.labels ?? new Labels({ cube, locale: this.locale });
    this.trace = options.trace;
    this.subcube = options.subcube ?? new Subcube();
    this.formats = new CellFormats(this);
    this.nextCode = cube.firstFreeCode;
    this.firstPassingCode = cube.firstFreeCode;
    this.begin(options, budget);
  }

  get options(): Options {
    return this.run!.options;
  }

  get source(): DataSource {
    return this.run!.options.source;
  }

  get budget(): Budget {
    return this.run!.budget;
  }

  get warnings(): WarningLog {
    return this.run!.warnings;
  }

  /** The one instant that every clock function of the run reports. */
  get now(): Date {
    return new Date(this.run!.startedAt);
  }

  /** Moves through all that the role may see. */
  get navigator(): Navigator {
    return this.wholeNavigator.value;
  }

  get subcubeNavigator(): Navigator {
    return this.subcube.isWhole ? this.wholeNavigator.value : this.keptNavigator.value;
  }

  get compounds(): Compounds {
    return this.madeCompounds.value;
  }

  get runWriter(): RunWriter {
    return this.writer.value;
  }

  /** The cube's elements as plug-in functions are given them. */
  get pluginViews(): Views {
    return this.views.value;
  }

  /** Starts a run. The first starts with the execution. */
  begin(options: Options, budget = new Budget(this.settings, options.signal, options.memory)): void {
    this.run = { options, budget, warnings: options.warnings ?? new WarningLog(), startedAt: Date.now() };
  }

  /** Lets go of the source, and of all that the run has evaluated. */
  end(): void {
    this.run = undefined;
    this.runWriter.giveBackTo(this.cube);
    for (const each of this.usedInRun.splice(0)) each.forget();
    this.unknowns.reset();
    this.nextCode = this.firstPassingCode;
  }

  /** Something that is made when a run first asks for it, and lasts until that run ends. */
  perRun<T extends object>(make: () => T): PerRun<T> {
    return new PerRun(make, this.usedInRun);
  }

  /** A member code that no other member of this run has. */
  newCode(): number {
    return this.nextCode++;
  }

  /** As `newCode`, for a member that later runs have too. */
  newLastingCode(): number {
    this.firstPassingCode = this.nextCode + 1;
    return this.newCode();
  }

  /** Warns while evaluating. A guess may have led here, so after an unknown the work is done again before it counts. */
  warn(warning: ResultWarning): void {
    if (this.unknowns.isSureSoFar) this.warnings.add(warning);
    else if (!this.warnings.has(warning)) this.unknowns.meet();
  }

  /** The stored and the cube's calculated measures that the role may see, as they were declared. */
  schemaMeasures(): readonly Member[] {
    if (this.measuresOfSchema !== undefined) return this.measuresOfSchema;
    const { measuresHierarchy } = this.cube;
    const before = this.unknowns.checkpoint();
    const calculated = this.declarations
      .calculatedMembersOf(measuresHierarchy)
      .filter((member) => member.detail?.calculation?.scope === 'cube');
    const measures = [...this.navigator.roots(measuresHierarchy), ...calculated];
    if (!this.unknowns.metSince(before)) this.measuresOfSchema = measures;
    return measures;
  }
}
