import { type Expression, print, quoteString, type Span } from '@cubewright/mdx-parser';
import type * as sdk from '@cubewright/udf-sdk';
import { calcError } from '../../errors.ts';
import type { Calc, Evaluate } from '../../evaluation/calc.ts';
import type { Execution } from '../../evaluation/execution.ts';
import { once } from '../../evaluation/once.ts';
import type { Member } from '../../model/member.ts';
import { LazyFormula } from '../../names/lazy-formula.ts';
import type { Names } from '../../names/names.ts';
import type { TupleSet } from '../../sets/tuple-set.ts';
import { isVisible, visibleTuples } from '../../sets/visibility.ts';
import { NO_DEPENDENCIES } from '../../typing/dependencies.ts';
import { describeKind, hierarchyOfType, type Type } from '../../typing/type.ts';
import type { Compilation } from '../compilation.ts';
import { Compiler } from '../compiler.ts';
import { conversionCost } from '../conversion-cost.ts';
import { convert } from '../convert.ts';
import { types } from '../define.ts';
import { showable } from '../showable.ts';
import { NUMBER, suppliedExpression } from './supplied-value.ts';

export type ParameterKind = 'number' | 'string' | 'logical' | 'date' | 'member' | 'set';

/** What a user interface needs in order to ask for a parameter's value. */
export interface ParameterInfo {
  readonly name: string;
  readonly type: ParameterKind;
  readonly description: string | undefined;
  /** As MDX. */
  readonly defaultValue: string;
  readonly modifiable: boolean;
  /** Where the members of a member or set parameter must come from. */
  readonly hierarchy: sdk.Hierarchy | undefined;
  readonly level: sdk.Level | undefined;
}

export interface ParameterDeclaration {
  readonly name: string;
  /** A kind, or the dimension, hierarchy or level that its members come from. */
  readonly type: ParameterKind | Expression;
  readonly defaultValue: Expression;
  readonly description: string | undefined;
  readonly modifiable: boolean;
  /** As the text that declares it sees them. */
  readonly names: Names;
  readonly span?: Span;
}

/** A parameter in one statement. Its value is the one supplied, else its default, evaluated once. */
export class Parameter {
  private readonly formula: LazyFormula<unknown>;

  constructor(
    readonly declaration: ParameterDeclaration,
    private readonly compilation: Compilation,
  ) {
    this.formula = new LazyFormula(this.title, () => this.compile(), compilation.execution.unknowns);
  }

  get isCompiling(): boolean {
    return this.formula.isCompiling;
  }

  calc(): Calc {
    const { type, span } = this.declaration;
    if (!this.isCompiling || !this.compilation.parameters.areInBranch) return this.formula.get(span);

    // Its default names it in a branch. That is a cycle only if the branch is taken.
    return {
      name: this.title,
      type: typeof type === 'string' ? { kind: type } : this.memberType(type),
      args: [],
      dependencies: NO_DEPENDENCIES,
      evaluate: (context) => {
        const whole = this.formula.get(span);
        return (typeof type === 'string' ? whole : convert(whole, 'member', this.compilation)).evaluate(context);
      },
    };
  }

  describe(): ParameterInfo {
    const { name, description, defaultValue, modifiable } = this.declaration;
    const { type } = this.calc();
    const hierarchy = hierarchyOfType(type);
    const kind = type.kind as ParameterKind;
    const { source } = this.compilation.execution;
    const isHidden = hierarchy !== undefined && !source.members.canSee(hierarchy);
    return {
      name,
      type: kind,
      description,
      defaultValue: source.accessTo ? (showable(defaultValue, this.compilation) ?? 'NULL') : print(defaultValue),
      modifiable,
      hierarchy: isHidden ? undefined : hierarchy,
      level: isHidden ? undefined : type.level,
    };
  }

  private get title(): string {
    return `The parameter ${quoteString(this.declaration.name)}`;
  }

  private compile(): Calc {
    const { declaration, compilation } = this;
    const compiler = new Compiler(compilation, declaration.names);
    const fallback = compiler.compile(this.defaultExpression());
    const type = this.typeFor(fallback);

    let value = this.checked(fallback, type, 'its default');
    const supplied = compilation.parameters.supplied(declaration.name);
    if (supplied !== undefined) {
      if (!declaration.modifiable) throw calcError('MDX_INVALID_PARAMETER', `${this.title} cannot be given a value.`);
      // A value is the user's text, and so names only what their role may see.
      const expression = suppliedExpression(supplied, type.kind as ParameterKind, this.title);
      value = this.checked(new Compiler(compilation, compilation.names).compile(expression), type, 'the value given');
    }

    const home = hierarchyOfType(type);
    const isNullMember = type.kind === 'member' && value.type.isNothing && home !== undefined;
    const evaluate = isNullMember
      ? () => home.nullMember
      : once(this.title, visibleValue(value, compilation.execution), compilation.execution);
    return {
      name: `Parameter ${quoteString(declaration.name)}`,
      type,
      args: [value],
      dependencies: NO_DEPENDENCIES,
      evaluate,
    };
  }

  /** A literal is read as a supplied value is, so `5` will do for a string and `"5"` for a number. */
  private defaultExpression(): Expression {
    const { type, defaultValue } = this.declaration;
    const { span } = defaultValue;
    if (type === 'string' && defaultValue.kind === 'number') return { kind: 'string', value: defaultValue.text, span };
    const isNumberInText = type === 'number' && defaultValue.kind === 'string' && NUMBER.test(defaultValue.value);
    return isNumberInText ? suppliedExpression(defaultValue.value, type, this.title) : defaultValue;
  }

  private typeFor(fallback: Calc): Type {
    const { type } = this.declaration;
    if (type === 'member') return { kind: type, hierarchies: [hierarchyOfType(fallback.type)] };
    if (typeof type === 'string') return { kind: type };
    return { ...this.memberType(type), kind: fallback.type.kind === 'set' ? 'set' : 'member' };
  }

  private memberType(type: Expression): Type {
    const home = new Compiler(this.compilation, this.declaration.names).compile(type);
    if (home.type.kind === 'member' || conversionCost(home, types.hierarchy) === undefined) {
      const message = `${this.title} needs a type: NUMERIC, STRING, or a dimension, hierarchy or level.`;
      throw calcError('MDX_INVALID_PARAMETER', message, type.span);
    }
    const { hierarchies } = convert(home, 'hierarchy', this.compilation).type;
    return { kind: 'member', hierarchies, level: home.type.level };
  }

  private checked(value: Calc, type: Type, what: string): Calc {
    const refuse = (expected: string): never => {
      throw calcError('MDX_INVALID_PARAMETER', `${this.title} takes ${expected}, which ${what} is not.`, value.span);
    };
    if (conversionCost(value, types[type.kind as ParameterKind]) === undefined) refuse(describeKind(type.kind));

    const converted = convert(value, type.kind, this.compilation);
    const [wanted, actual] = [hierarchyOfType(type), converted.type.hierarchies];
    if (wanted && actual?.some((hierarchy) => hierarchy && hierarchy !== wanted)) {
      refuse(`members of ${wanted.uniqueName}`);
    }
    const { level } = converted.type;
    if (type.level && level && level !== type.level) refuse(`members of ${type.level.uniqueName}`);
    return converted;
  }
}

/** Evaluates an expression to what the role may see of it. A hidden member becomes the null member. */
function visibleValue({ type, evaluate }: Calc, execution: Execution): Evaluate<unknown> {
  if (execution.source.accessTo === undefined || !(type.kind === 'member' || type.kind === 'set')) return evaluate;
  return (context) => {
    const { source } = execution;
    if (type.kind === 'set') return visibleTuples((evaluate(context) as TupleSet).toList(context), source);
    const member = evaluate(context) as Member;
    return isVisible(member, source) ? member : member.hierarchy.nullMember;
  };
}
