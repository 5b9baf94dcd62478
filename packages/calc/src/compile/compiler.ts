import {
  type AliasExpression,
  type Call,
  type Expression,
  type Identifier,
  type NameSegment,
  nearestNames,
  type Segment,
  type Span,
} from '@cubewright/mdx-parser';
import type { CellValue, Parameter } from '@cubewright/udf-sdk';
import { calcError } from '../errors.ts';
import { type Calc, elementCalc, literalCalc, unconverted } from '../evaluation/calc.ts';
import { Alias } from '../names/alias.ts';
import { NamedSet } from '../names/named-set.ts';
import type { Names } from '../names/names.ts';
import type { TupleSet } from '../sets/tuple-set.ts';
import { describeKind } from '../typing/type.ts';
import { chooseOverload, noOverloadError, parameterAt, takesCount } from './choose-overload.ts';
import type { Compilation } from './compilation.ts';
import { compileCall } from './compile-call.ts';
import { conversionCost, kindOf } from './conversion-cost.ts';
import { convert } from './convert.ts';
import { type BuiltInFunction, type Syntax, types } from './define.ts';
import { refusalOf } from './refused-functions.ts';
import type { FunctionRegistry } from './registry.ts';
import { bareWord, inFull, type Meanings } from './shorthands.ts';
import { resultKind } from './signature.ts';

interface Link {
  readonly call: Call;
  readonly definition: BuiltInFunction;
  readonly wantsSet: boolean;
}

/** Turns a syntax tree into a calc tree, resolving its names as `names` sees them. */
export class Compiler implements Meanings {
  /** The sets that `set AS name` has named in the calls being compiled, innermost last. */
  private readonly aliases: Alias[] = [];
  /** Excel goes on using an alias after its call has ended. There it hides nothing. */
  private readonly endedAliases: Alias[] = [];

  constructor(
    private readonly compilation: Compilation,
    private readonly names: Names,
  ) {}

  get functions(): FunctionRegistry {
    return this.compilation.functions;
  }

  isSet({ text }: NameSegment): boolean {
    const aliases = [...this.aliases, ...this.endedAliases];
    return aliases.some(({ name }) => this.names.match(name, text)) || this.names.setNamed(text) !== undefined;
  }

  isFree(segments: readonly Segment[]): boolean {
    const found = this.names.find(segments);
    return found.kind === 'missing' && !found.isUnknown;
  }

  /** `role` says what the expression is for, in an error: "An axis". */
  compileSet(expression: Expression, role: string): Calc<TupleSet> {
    return this.compileAs(expression, types.lazySet, role) as Calc<TupleSet>;
  }

  /** As `compileSet`, where a member or a tuple does not stand for the set of it. */
  compileStrictSet(expression: Expression, role: string): Calc<TupleSet> {
    const calc = this.compileSet(expression, role);
    const { kind } = unconverted(calc).type;
    if (kind === 'set' || kind === 'level') return calc;
    const message = `${role} must be a set, not ${describeKind(kind)}. Put braces round it.`;
    throw calcError('MDX_EXPRESSION_TYPE', message, expression.span);
  }

  compileScalar(expression: Expression, role: string): Calc<CellValue> {
    return this.compileAs(expression, types.value, role) as Calc<CellValue>;
  }

  /** `wantsSet` decides what `a * b` of two members means. */
  compile(written: Expression, wantsSet = false): Calc {
    const expression = inFull(written, this);
    const { span } = expression;
    this.compilation.countNode();
    switch (expression.kind) {
      case 'number':
        return literalCalc(expression.value, { kind: 'number' }, expression.text, span);
      case 'string':
        return literalCalc(expression.value, { kind: 'string' }, JSON.stringify(expression.value), span);
      case 'null':
        return literalCalc(null, { kind: 'null' }, 'NULL', span);
      case 'omitted':
        return literalCalc(null, { kind: 'omitted' }, '', span);
      case 'identifier':
        return this.identifier(expression);
      case 'alias':
        return this.alias(expression);
      case 'call':
        return this.call(expression, wantsSet);
      case 'cast': {
        const type = symbolCalc(expression.type.text, expression.type.span);
        return this.apply(this.find('cast', 'CAST', span), [this.compile(expression.operand), type], span, false);
      }
      case 'case': {
        const { subject, branches, otherwise } = expression;
        const args = subject ? [this.compile(subject)] : [];
        for (const { when, result } of branches) args.push(this.compile(when), this.compile(result, wantsSet));
        if (otherwise) args.push(this.compile(otherwise, wantsSet));
        return this.apply(this.find('case', subject ? 'CASE' : 'CASE WHEN', span), args, span, wantsSet);
      }
    }
  }

  compileAs(expression: Expression, target: Parameter, role: string): Calc {
    const kind = kindOf(target.kind);
    const calc = this.compile(expression, kind === 'set');
    if (conversionCost(calc, target) !== undefined) return convert(calc, kind, this.compilation);
    const message = `${role} must be ${describeKind(kind)}, not ${describeKind(calc.type.kind)}.`;
    throw calcError('MDX_EXPRESSION_TYPE', message, expression.span);
  }

  /** The segments up to the first property function are a name, and the rest are calls on it. */
  private identifier({ segments, span }: Identifier): Calc {
    const { functions } = this.compilation;
    const isProperty = (segment: Segment): boolean => functions.find('property', bareWord(segment) ?? '') !== undefined;
    const firstProperty = segments.findIndex((segment, index) => index > 0 && isProperty(segment));
    const nameLength = firstProperty < 0 ? segments.length : firstProperty;
    const spanTo = (segment: Segment | undefined): Span | undefined =>
      span && { ...span, end: segment?.span?.end ?? span.end };

    let calc = this.name(segments.slice(0, nameLength), spanTo(segments[nameLength - 1]));
    for (const segment of segments.slice(nameLength)) {
      const word = bareWord(segment);
      if (word === undefined) {
        throw calcError('MDX_UNKNOWN_FUNCTION', `Only a function can follow ${calc.name}.`, segment.span);
      }
      calc = this.apply(this.find('property', word, segment.span), [calc], spanTo(segment), false);
    }
    return calc;
  }

  private name(segments: readonly Segment[], span: Span | undefined): Calc {
    const [first] = segments;
    if (segments.length === 1 && first?.kind === 'name') {
      const word = bareWord(first)?.toUpperCase();
      if (word === 'TRUE' || word === 'FALSE') return literalCalc(word === 'TRUE', { kind: 'logical' }, word, span);
      const isNamed = (each: Alias): boolean => this.names.match(each.name, first.text);
      const ended = this.endedAliases.findLast(isNamed);
      const alias =
        this.aliases.findLast(isNamed) ?? (ended && this.names.find(segments).kind === 'missing' ? ended : undefined);
      if (alias !== undefined) return alias.reference(span);
    }

    const found = this.names.resolve(segments);
    if (found instanceof NamedSet) return found.reference(span);
    if (found.kind === 'member') this.compilation.reach(found);
    return elementCalc(found, span);
  }

  private alias({ operand, name, span }: AliasExpression): Calc {
    const calc = this.compileSet(operand, 'What AS names');
    const alias = new Alias(name.text, calc, this.compilation.execution);
    this.aliases.push(alias);
    return alias.definition(span);
  }

  private call(call: Call, wantsSet: boolean): Calc {
    const [only] = call.args;
    if (call.syntax === 'parentheses' && call.args.length === 1 && only) return this.compile(only, wantsSet);

    // The left operands of `a + b + …` nest as deep as the chain is long, so they are followed in a loop.
    const chain: Link[] = [this.link(call, wantsSet)];
    for (let left = only; left?.kind === 'call' && left.syntax === 'infix'; left = left.args[0]) {
      const outer = chain.at(-1)!;
      if (outer.call.syntax !== 'infix') break;
      chain.push(this.link(left, wantsSetAt(outer.definition, outer.call, 0, outer.wantsSet)));
    }

    let calc: Calc | undefined;
    for (const link of chain.reverse()) calc = this.compileLink(link, calc);
    return calc!;
  }

  private link(call: Call, wantsSet: boolean): Link {
    return { call, wantsSet, definition: this.find(call.syntax, call.name, call.nameSpan ?? call.span) };
  }

  /** `left` is the first argument, if it is already compiled. */
  private compileLink({ call, definition, wantsSet }: Link, left: Calc | undefined): Calc {
    const outerAliases = this.aliases.length;
    const compileArgument = (argument: Expression, index: number, asSet: boolean): Calc => {
      const word = argument.kind === 'identifier' && argument.segments.length === 1 && bareWord(argument.segments[0]!);
      if (word && this.compilation.functions.reserves(definition, word)) return symbolCalc(word, argument.span);
      return this.compile(argument, wantsSetAt(definition, call, index, asSet));
    };

    let args = call.args.map((argument, index) => (index === 0 && left) || compileArgument(argument, index, wantsSet));
    // In `a * b * set`, only the last operand shows that the first product is a crossjoin too.
    const isSetOperator = call.syntax === 'infix' && !wantsSet && args.at(-1)?.type.kind === 'set';
    const isArithmetic = args[0]?.type.kind === 'number' || args[0]?.type.kind === 'value';
    if (isSetOperator && isArithmetic) args = args.with(0, compileArgument(call.args[0]!, 0, true));
    this.endedAliases.push(...this.aliases.splice(outerAliases));
    return this.apply(definition, args, call.span, wantsSet);
  }

  private apply(definition: BuiltInFunction, args: readonly Calc[], span: Span | undefined, wantsSet: boolean): Calc {
    const overload = chooseOverload(definition, args, wantsSet);
    if (overload === undefined) throw noOverloadError(definition, args, span);
    return compileCall({ name: definition.name, overload, args, span, names: this.names }, this.compilation);
  }

  private find(syntax: Syntax, name: string, span: Span | undefined): BuiltInFunction {
    const { functions } = this.compilation;
    const definition = functions.find(syntax, name);
    if (definition !== undefined) return definition;
    const refusal = syntax === 'function' || syntax === 'property' ? refusalOf(name, syntax) : undefined;
    if (refusal !== undefined) throw calcError('MDX_UNSUPPORTED_FUNCTION', refusal, span);
    const known = functions.all.filter((each) => each.syntax === syntax).map((each) => each.name);
    const what = syntax === 'function' || syntax === 'method' || syntax === 'property' ? syntax : 'operator';
    throw calcError('MDX_UNKNOWN_FUNCTION', `There is no ${what} ${name}.`, span, nearestNames(name, known));
  }
}

function symbolCalc(word: string, span: Span | undefined): Calc {
  return literalCalc(word.toUpperCase(), { kind: 'symbol' }, word.toUpperCase(), span);
}

/** Whether an argument is in the place of a set, in every overload that gives what the call's own place wants. */
function wantsSetAt(definition: BuiltInFunction, call: Call, index: number, wantsSet: boolean): boolean {
  if (call.syntax === 'braces') return true;
  const possible = definition.overloads.filter((overload) => takesCount(overload, call.args.length));
  const wanted = possible.filter((overload) => (resultKind(overload) === 'set') === wantsSet);
  return (wanted.length > 0 ? wanted : possible).every(
    (overload) => kindOf(parameterAt(overload, index)?.kind ?? '') === 'set',
  );
}
