import { type Expression, parseExpression } from '@cubewright/mdx-parser';
import type { Parameter } from '@cubewright/udf-sdk';
import { Compiler } from '../../compile/compiler.ts';
import { bareWord } from '../../compile/shorthands.ts';
import { isCellError } from '../../errors.ts';
import type { Calc } from '../../evaluation/calc.ts';
import { parseName } from '../../names/parse-name.ts';
import { type Dependencies, NO_DEPENDENCIES, ON_CELLS } from '../../typing/dependencies.ts';
import { type TextCall, withText } from './named-in-text.ts';

/** Compiles the expressions in strings, each once. It gives undefined while a name in one is not loaded. */
export function textCompiler<T>(call: TextCall, target: Parameter): (text: string | null) => Calc<T> | undefined {
  const { compilation, execution } = call;
  const compiled = execution.perRun(() => new Map<string | null, Calc<T> | undefined>());
  const compile = (source: string): Calc<T> => {
    const expression = parseText(source, call);
    return new Compiler(compilation, compilation.names).compileAs(expression, target, 'The text') as Calc<T>;
  };
  return (text) => {
    const calc = compiled.value.get(text) ?? execution.unknowns.attempt(() => withText(text, call, compile));
    compiled.value.set(text, calc);
    return calc;
  };
}

/** A blank text is the empty set. */
export function parseText(text: string, { settings }: TextCall): Expression {
  return parseExpression(text.trim() === '' ? '{}' : text, settings);
}

/**
 * Tells the strings that are expressions from those that are names, which `namesIn` lists. A name wins, as one without
 * brackets may read as either: `Product.Non-Food`.
 */
export function expressionTest(call: TextCall, namesIn: (text: string) => string[]): (text: string | null) => boolean {
  const { unknowns } = call.execution;
  const known = call.execution.perRun(() => new Map<string, boolean>());
  const leadsNowhere = (name: string): boolean => {
    const identifier = parseName(name);
    const found = identifier && call.compilation.names.find(identifier.segments);
    return found === undefined || (found.kind === 'missing' && !found.isUnknown);
  };
  return (text) => {
    if (text === null) return false;
    const before = unknowns.checkpoint();
    const isExpression = known.value.get(text) ?? (isMoreThanNames(text, call) && namesIn(text).some(leadsNowhere));
    if (!unknowns.metSince(before)) known.value.set(text, isExpression);
    return isExpression;
  };
}

/** What a text may read from the context: anything, unless it is a literal that holds only names. */
export function dependenciesOfText(call: TextCall): Dependencies {
  const { literal } = call.nodes.text;
  return typeof literal === 'string' && !isMoreThanNames(literal, call) ? NO_DEPENDENCIES : ON_CELLS;
}

function isMoreThanNames(text: string, call: TextCall): boolean {
  const { functions } = call.compilation;
  const isName = (expression: Expression): boolean =>
    expression.kind === 'identifier' &&
    !expression.segments.slice(1).some((segment) => functions.find('property', bareWord(segment) ?? ''));
  try {
    const expression = parseExpression(text, call.settings);
    const isTuple = expression.kind === 'call' && expression.syntax === 'parentheses' && expression.args.length > 1;
    return !(isTuple ? expression.args : [expression]).every(isName);
  } catch (error) {
    if (isCellError(error)) return false;
    throw error;
  }
}
