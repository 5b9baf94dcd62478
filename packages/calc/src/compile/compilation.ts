/**
 * The scope in which a statement compiles: its functions, its parameters, and what its names mean.
 *
 * There are two sets of names. In `WITH MEMBER [Measures].[Cost] AS 0`, the query's own `[Cost]` is zero, while the
 * schema's `[Profit]` goes on reading the stored one. A role hides members only from the query's text.
 */

import type {
  AxisClause,
  CreateStatement,
  Expression,
  Formula,
  SelectStatement,
  SetFormula,
} from '@cubewright/mdx-parser';
import type { CellValue } from '@cubewright/udf-sdk';
import type { Budget } from '../budget.ts';
import { calcError } from '../errors.ts';
import type { Calc } from '../evaluation/calc.ts';
import { type Declarations, Execution } from '../evaluation/execution.ts';
import type { Hierarchy } from '../model/hierarchy.ts';
import type { Member } from '../model/member.ts';
import { NamedSet } from '../names/named-set.ts';
import { Names } from '../names/names.ts';
import type { TupleSet } from '../sets/tuple-set.ts';
import { Compiler } from './compiler.ts';
import { DeclaredMember } from './declared-member.ts';
import type { Parameter } from './parameters/parameter.ts';
import { Parameters } from './parameters/parameters.ts';
import type { FunctionRegistry } from './registry.ts';
import { setOfAxis } from './shorthands.ts';
import type { StatementOptions } from './statement-options.ts';

/** About what a node takes, with its type, its dependencies and its closures. */
const NODE_BYTES = 1024;
const BASE_BYTES = 8192;

export class Compilation implements Declarations {
  /** What the closures that are compiled here run in. */
  readonly execution: Execution<StatementOptions>;
  readonly functions: FunctionRegistry;

  /** As the statement's text sees them, under the role. */
  readonly names: Names;
  /** As the schema's formulas see them: without the role, and without the query's definitions. */
  readonly schemaNames: Names;
  readonly formulas: readonly Formula[];
  readonly parameters: Parameters;
  readonly queryMembers: readonly DeclaredMember[];
  readonly querySets: readonly NamedSet[];
  /** What `Axis(n)` gives. */
  readonly axisSets: readonly NamedSet[];
  readonly cubeMembers: readonly DeclaredMember[];
  readonly cubeSets: readonly NamedSet[];

  /** The measures and calculated members that compiled expressions name. */
  readonly reached = new Set<Member>();
  readonly usedParameters = new Set<Parameter>();
  /** About what it takes in memory. It grows as formulas are compiled. */
  bytes: number;

  constructor(
    options: StatementOptions,
    /** What defines the statement's own members, sets and parameters. */
    text?: SelectStatement | CreateStatement,
    /** Given when it is one of several parts that share their limits. */
    budget?: Budget,
  ) {
    const { cube } = options;
    const formulas = text?.formulas ?? [];
    this.execution = new Execution(options, this, budget);
    this.functions = options.functions;
    this.formulas = formulas;
    this.parameters = new Parameters(this, text);

    const { calculatedMembers = [], namedSets = [] } = cube.definition;
    this.cubeMembers = calculatedMembers.map((each, index) => new DeclaredMember(each, 'cube', index, this));
    this.cubeSets = namedSets.map(({ name, formula }) => this.declareSet(name, formula, 'cube'));
    this.queryMembers = formulas
      .filter((formula) => formula.kind === 'member')
      .map((formula, index) => DeclaredMember.fromFormula(formula, index, this));
    this.querySets = formulas
      .filter((formula) => formula.kind === 'set')
      .map((formula) => this.declareSet(nameOfSet(formula), formula.expression, 'query'));
    this.axisSets = text?.kind === 'select' ? text.axes.map((clause) => this.declareAxis(clause)) : [];

    this.schemaNames = new Names(this.execution, {
      calculatedMembers: this.cubeMembers,
      sets: this.cubeSets,
      isSchemaText: true,
    });
    this.names = new Names(this.execution, {
      calculatedMembers: [...this.queryMembers, ...this.cubeMembers],
      sets: [...this.querySets, ...this.cubeSets],
      isSchemaText: false,
    });
    this.bytes = BASE_BYTES + NODE_BYTES * (formulas.length + calculatedMembers.length + namedSets.length);
  }

  get options(): StatementOptions {
    return this.execution.options;
  }

  /** Called before a node of the calc tree is made. */
  countNode(): void {
    this.execution.budget.reserve(NODE_BYTES);
    this.bytes += NODE_BYTES;
  }

  calculatedMembersOf(hierarchy: Hierarchy): Member[] {
    return this.names.calculatedMembersOf(hierarchy);
  }

  compileForSchema(expression: Expression, role: string): Calc<CellValue> {
    return new Compiler(this, this.schemaNames).compileScalar(expression, role);
  }

  reach(member: Member): void {
    if (member.isCalculated || member.nature === 'measure') this.reached.add(member);
  }

  /** A query that lists the measures uses them all, though it names none. */
  reachMembersOf(hierarchy: Hierarchy | undefined): void {
    if (hierarchy?.slot !== 0) return;
    for (const measure of this.execution.navigator.roots(hierarchy)) this.reach(measure);
  }

  private declareAxis(clause: AxisClause): NamedSet {
    const compile = (): Calc<TupleSet> => new Compiler(this, this.names).compileSet(setOfAxis(clause), 'An axis');
    return new NamedSet(`Axis(${clause.ordinal})`, 'query', compile, this.execution);
  }

  private declareSet(name: string, formula: SetFormula['expression'], scope: 'query' | 'cube'): NamedSet {
    const role = 'The formula of a set';
    const compile = (): Calc<TupleSet> =>
      scope === 'cube'
        ? new Compiler(this, this.schemaNames).compileSet(formula, role)
        : new Compiler(this, this.names).compileStrictSet(formula, role);
    return new NamedSet(name, scope, compile, this.execution);
  }
}

function nameOfSet({ name }: SetFormula): string {
  const [only, ...others] = name.segments;
  if (only?.kind === 'name' && others.length === 0) return only.text;
  throw calcError('MDX_INVALID_FORMULA', "A set's name has one part, such as [Best Sellers].", name.span);
}
