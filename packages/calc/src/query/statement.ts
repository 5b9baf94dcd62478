import type { CreateStatement, Formula, SelectStatement, SetFormula } from '@cubewright/mdx-parser';
import { RunWriter } from '../bulk/run-writer.ts';
import type { Calc } from '../compile/calc.ts';
import { CURRENT_CELL } from '../compile/cell-calc.ts';
import { Compiler } from '../compile/compiler.ts';
import { calcError } from '../errors.ts';
import { Budget, type MemoryGauge } from '../evaluation/budget.ts';
import { NamedSet } from '../evaluation/named-set.ts';
import { Navigator } from '../evaluation/navigator.ts';
import { Unknowns } from '../evaluation/unknowns.ts';
import { Compounds } from '../facts/compound.ts';
import { Subcube } from '../facts/subcube.ts';
import type { FunctionRegistry } from '../functions/registry.ts';
import { Labels } from '../labels/labels.ts';
import { Views } from '../labels/views.ts';
import type { Cube } from '../model/cube.ts';
import type { CellFormatter } from '../model/definitions.ts';
import type { Member } from '../model/member.ts';
import { DeclaredMember } from '../names/declared-member.ts';
import { Names } from '../names/names.ts';
import type { Parameter } from '../parameters/parameter.ts';
import { Parameters } from '../parameters/parameters.ts';
import type { TupleList } from '../sets/tuple-list.ts';
import type { TupleSet } from '../sets/tuple-set.ts';
import { type CalcSettings, DEFAULT_CALC_SETTINGS } from '../settings.ts';
import type { DataSource } from '../source/data-source.ts';
import type { Backoff } from '../sparse/backoff.ts';
import type { Group } from '../sparse/groups.ts';
import type { Trace } from '../trace/trace.ts';
import type { ResultWarning } from '../warnings/result-warning.ts';
import { WarningLog } from '../warnings/warning-log.ts';
import { CellFormats } from './cell-formats.ts';

export interface StatementOptions {
  readonly cube: Cube;
  readonly source: DataSource;
  readonly functions: FunctionRegistry;
  readonly settings?: CalcSettings;
  /** A BCP 47 tag; `en-US` unless given. */
  readonly locale?: string;
  /** The cube's labels in the locale. They are the cube's own unless given. */
  readonly labels?: Labels | undefined;
  /** What a query's `CELL_FORMATTER` property may name. */
  readonly cellFormatters?: ReadonlyMap<string, CellFormatter> | undefined;
  /** The values of the statement's and the schema's parameters, by name. */
  readonly parameters?: Readonly<Record<string, unknown>>;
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
}

/** All that lives for one run of one statement. */
export class Statement {
  readonly cube: Cube;
  readonly source: DataSource;
  readonly functions: FunctionRegistry;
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
  readonly compounds = new Compounds(this);
  readonly runWriter = new RunWriter();
  readonly formats = new CellFormats(this);
  /** The lists that sparse evaluation has already grouped. */
  readonly groups = new WeakMap<TupleList, readonly Group[]>();
  /** The node of each scalar argument, by its closure. */
  readonly scalarNodes = new Map<object, Calc>([[CURRENT_CELL.evaluate, CURRENT_CELL]]);
  /** By the closure of the expression that is surveyed. */
  readonly backoffs = new WeakMap<object, Backoff>();

  /** As the statement's text sees them, under the role. */
  readonly names: Names;
  /** As the schema's formulas see them: without the role, and without the query's definitions. */
  readonly schemaNames: Names;
  readonly formulas: readonly Formula[];
  readonly parameters: Parameters;
  readonly queryMembers: readonly DeclaredMember[];
  readonly querySets: readonly NamedSet[];
  readonly cubeMembers: readonly DeclaredMember[];
  readonly cubeSets: readonly NamedSet[];

  /** The measures and calculated members that compiled expressions name. */
  readonly reached = new Set<Member>();
  readonly usedParameters = new Set<Parameter>();
  /** An expression asks where a walk over a set has got to, so every walk must visit every tuple. */
  usesCursors = false;
  /** A calculated member can change while the context does not, so nothing that reads cells may be remembered. */
  hasVolatileFormula = false;
  /** No expression is volatile or a plug-in's, so any can be dropped half-way and evaluated again. */
  isRepeatable = true;

  private nextCode: number;
  private measuresOfSchema: readonly Member[] | undefined;

  constructor(
    readonly options: StatementOptions,
    /** What defines the statement's own members, sets and parameters. */
    text?: SelectStatement | CreateStatement,
    /** Given when it is one of several parts that share their limits. */
    budget?: Budget,
  ) {
    const { cube, source } = options;
    const formulas = text?.formulas ?? [];
    this.formulas = formulas;
    this.parameters = new Parameters(this, text);
    this.cube = cube;
    this.source = source;
    this.functions = options.functions;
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

    const { calculatedMembers = [], namedSets = [] } = cube.definition;
    this.cubeMembers = calculatedMembers.map((each, index) => new DeclaredMember(each, 'cube', index, this));
    this.cubeSets = namedSets.map(({ name, formula }) => this.declareSet(name, formula, 'cube'));
    this.queryMembers = formulas
      .filter((formula) => formula.kind === 'member')
      .map((formula, index) => DeclaredMember.fromFormula(formula, index, this));
    this.querySets = formulas
      .filter((formula) => formula.kind === 'set')
      .map((formula) => this.declareSet(nameOfSet(formula), formula.expression, 'query'));

    this.schemaNames = new Names(this, {
      members: source.unrestrictedMembers,
      calculatedMembers: this.cubeMembers,
      sets: this.cubeSets,
      isSchemaText: true,
    });
    this.names = new Names(this, {
      members: source.members,
      calculatedMembers: [...this.queryMembers, ...this.cubeMembers],
      sets: [...this.querySets, ...this.cubeSets],
      isSchemaText: false,
    });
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

  reach(member: Member): void {
    if (member.isCalculated || member.nature === 'measure') this.reached.add(member);
  }

  /** The stored and the cube's calculated measures that the role may see, as they were declared. */
  schemaMeasures(): readonly Member[] {
    if (this.measuresOfSchema !== undefined) return this.measuresOfSchema;
    const { measuresHierarchy } = this.cube;
    const before = this.unknowns.checkpoint();
    const calculated = this.names
      .calculatedMembersOf(measuresHierarchy)
      .filter((member) => member.detail?.calculation?.scope === 'cube');
    const measures = [...this.navigator.roots(measuresHierarchy), ...calculated];
    if (!this.unknowns.metSince(before)) this.measuresOfSchema = measures;
    return measures;
  }

  private declareSet(name: string, formula: SetFormula['expression'], scope: 'query' | 'cube'): NamedSet {
    const role = 'The formula of a set';
    const compile = (): Calc<TupleSet> =>
      scope === 'cube'
        ? new Compiler(this, this.schemaNames).compileSet(formula, role)
        : new Compiler(this, this.names).compileStrictSet(formula, role);
    return new NamedSet(name, scope, compile, this);
  }
}

function nameOfSet({ name }: SetFormula): string {
  const [only, ...others] = name.segments;
  if (only?.kind === 'name' && others.length === 0) return only.text;
  throw calcError('MDX_INVALID_FORMULA', "A set's name has one part, such as [Best Sellers].", name.span);
}
