/**
 * A statement is answered with two objects. Its `Compilation` knows what names and functions mean, and only the
 * compiler sees it. Its `Execution` is what the compiled closures share while they run: the source, the limits, and
 * what has been learned so far. A closure reaches it through its context:
 *
 *     (context) => context.execution.labels.captionOf(member(context))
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

export class Execution {
  readonly cube: Cube;
  readonly source: DataSource;
  readonly settings: CalcSettings;
  readonly locale: string;
  readonly labels: Labels;
  /** The cube's elements as plug-in functions are given them. */
  readonly pluginViews: Views;
  readonly trace: Trace | undefined;
  /** The one instant that every clock function of the statement reports. */
  readonly now = new Date();

  readonly unknowns = new Unknowns();
  readonly budget: Budget;
  readonly subcube: Subcube;
  /** Moves through all that the role may see. */
  readonly navigator: Navigator;
  readonly subcubeNavigator: Navigator;
  readonly warnings: WarningLog;
  readonly compounds = new Compounds(() => this.newCode());
  readonly runWriter = new RunWriter();
  readonly formats = new CellFormats(this);
  /** The node of each scalar argument, by its closure. */
  readonly scalarNodes = new Map<object, Calc>([[CURRENT_CELL.evaluate, CURRENT_CELL]]);

  /** An expression asks where a walk over a set has got to, so every walk must visit every tuple. */
  usesCursors = false;
  /** A calculated member can change while the context does not, so nothing that reads cells may be remembered. */
  hasVolatileFormula = false;
  /** No expression is volatile or a plug-in's, so any can be dropped half-way and evaluated again. */
  isRepeatable = true;

  private nextCode: number;
  private measuresOfSchema: readonly Member[] | undefined;

  constructor(
    readonly options: ExecutionOptions,
    readonly declarations: Declarations,
    /** Given when it is one of several parts that share their limits. */
    budget?: Budget,
  ) {
    const { cube, source } = options;
    this.cube = cube;
    this.source = source;
    this.settings = options.settings ?? DEFAULT_CALC_SETTINGS;
    this.locale = options.locale ?? 'en-US';
    this.labels = options.labels ?? new Labels({ cube, locale: this.locale });
    this.pluginViews = new Views(this.labels, (element) => source.members.canSee(element));
    this.trace = options.trace;
    this.budget = budget ?? new Budget(this.settings, options.signal, options.memory);
    this.subcube = options.subcube ?? new Subcube();
    this.navigator = new Navigator(this);
    this.subcubeNavigator = this.subcube.isWhole ? this.navigator : new Navigator(this, this.subcube);
    this.warnings = options.warnings ?? new WarningLog();
    this.nextCode = cube.firstFreeCode;
  }

  /** A member code that no other member has. */
  newCode(): number {
    return this.nextCode++;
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
