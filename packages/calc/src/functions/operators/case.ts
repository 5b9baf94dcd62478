import type { CellValue } from '@cubewright/udf-sdk';
import type { CallSite } from '../../compile/call-site.ts';
import { type BuiltInFunction, defineFunction, overload, types } from '../../compile/define.ts';
import { type Calc, type Evaluate, literalCalc } from '../../evaluation/calc.ts';
import { type CalcSettings, followsMicrosoft } from '../../settings.ts';
import type { Type } from '../../typing/type.ts';
import { compileAlternatives, typeOfAlternatives } from './alternatives.ts';
import { comparedAs, equatedAs, orderOf, zeroLike } from './comparison.ts';

/** The arguments are each WHEN and its THEN in turn, and last the ELSE if there is one. */
function whensOf(branches: readonly Calc[]): Calc[] {
  return branches.filter((_, index) => index % 2 === 0 && index + 1 < branches.length);
}

/** Each THEN, and last the ELSE, which is NULL unless given. */
function resultsOf(branches: readonly Calc[]): Calc[] {
  const otherwise = branches.length % 2 === 1 ? branches.at(-1)! : literalCalc(null, { kind: 'null' }, 'NULL');
  return [...branches.filter((_, index) => index % 2 === 1), otherwise];
}

function resultType(call: CallSite<{ readonly branches: readonly Calc[] }>): Type {
  const results = resultsOf(call.nodes.branches);
  const isInteger = results.every(({ type, name }) => type.isInteger || type.kind === 'null' || /^\d+$/.test(name));
  return { ...typeOfAlternatives(results, call), isInteger };
}

const searchedCase = defineFunction({
  name: 'CASE WHEN',
  syntax: 'case',
  traits: { inheritsFormat: true },
  summary: 'The result of the first condition that holds. Without one, the ELSE, or empty.',
  examples: [{ mdx: 'CASE WHEN 1 > 2 THEN "a" WHEN 2 > 1 THEN "b" END', gives: '"b"' }],
  overloads: [
    overload({
      params: { branches: types.any.many() },
      returns: types.any,
      resultType,
      dependsOn: 'arguments',
      passesStandIns: true,
      compile: ({ branches }, call): Evaluate<unknown> => {
        const { whens, results } = compileBranches(branches, types.logical, call);
        return (context) => {
          let index = 0;
          while (index < whens.length && whens[index]!(context) !== true) index++;
          return results[index]!(context);
        };
      },
    }),
  ],
});

const simpleCase = defineFunction({
  name: 'CASE',
  syntax: 'case',
  traits: { inheritsFormat: true },
  summary:
    'The result of the first WHEN that equals a value. Members compare by their cells, and empty equals nothing.',
  examples: [{ mdx: 'CASE [Time].[2024].[Q2].Name WHEN "Q1" THEN 1 WHEN "Q2" THEN 2 ELSE 0 END', gives: '2' }],
  overloads: [
    overload({
      params: { value: types.any, branches: types.any.many() },
      returns: types.any,
      resultType,
      dependsOn: 'arguments',
      passesStandIns: true,
      compile: ({ value, branches }, call): Evaluate<unknown> => {
        const parameter = comparedAs([value, ...whensOf(branches)]);
        const areEqual = equalityOf([value, ...whensOf(branches)], call.settings);
        const subject = call.argument(value, equatedAs(value, parameter));
        const { whens, results } = compileBranches(branches, parameter, call);
        return (context) => {
          const wanted = subject(context);
          let index = 0;
          while (index < whens.length && !areEqual(wanted, whens[index]!(context))) index++;
          return results[index]!(context);
        };
      },
    }),
  ],
});

function compileBranches(
  branches: readonly Calc[],
  whenParameter: ReturnType<typeof comparedAs>,
  call: CallSite<unknown>,
): { whens: Evaluate<CellValue>[]; results: Evaluate<unknown>[] } {
  return {
    whens: whensOf(branches).map((when) => call.argument(when, whenParameter)),
    results: compileAlternatives(resultsOf(branches), call),
  };
}

function equalityOf(nodes: readonly Calc[], settings: CalcSettings): (a: CellValue, b: CellValue) => boolean {
  const ordered = orderOf(nodes, settings);
  const areEqual = (a: CellValue, b: CellValue): boolean =>
    a !== null && b !== null && typeof a === typeof b && ordered(a) === ordered(b);
  return followsMicrosoft(settings) ? (a, b) => areEqual(a ?? zeroLike(b), b ?? zeroLike(a)) : areEqual;
}

export const caseExpressions: readonly BuiltInFunction[] = [searchedCase, simpleCase];
