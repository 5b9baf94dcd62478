import { quoteString } from '@cubewright/mdx-parser';
import { RE2JS, RE2JSException } from 're2js';
import type { CallSite } from '../../compile/call-site.ts';
import { type BuiltInFunction, defineFunction, overload, types } from '../../compile/define.ts';
import type { Calc } from '../../evaluation/calc.ts';
import { javaPatternToRe2 } from './java-pattern.ts';

/** RE2 refuses a pattern that repeats anything more often. */
const MOST_REPEATS = 1000;

function matching(name: string, summary: string, isWanted: boolean): BuiltInFunction {
  return defineFunction({
    name,
    syntax: 'infix',
    summary,
    examples: [{ mdx: `"Guitars" ${name} "(?i)g.*s"`, gives: isWanted ? 'TRUE' : 'FALSE' }],
    overloads: [
      overload({
        params: { text: types.string, pattern: types.string },
        returns: types.logical,
        dependsOn: 'arguments',
        compile: ({ text, pattern }, call) => {
          let last: { readonly source: string; readonly compiled: RE2JS } | undefined;
          return (context) => {
            const subject = text(context);
            const source = pattern(context);
            if (subject === null || source === null) return !isWanted;
            if (last?.source !== source) last = { source, compiled: compilePattern(source, call) };
            return last.compiled.testExact(subject) === isWanted;
          };
        },
      }),
    ],
  });
}

/** At most how often counts such as `{3}` make a part stand in the compiled pattern. */
function repeatsIn(source: string): number {
  const counts = Array.from(source.matchAll(/(\d{1,4}),?\}/g), ([, count]) => Number(count) || 1);
  return counts.reduce((product, count) => Math.min(product * count, MOST_REPEATS), 1);
}

function compilePattern(source: string, call: CallSite<{ readonly pattern: Calc }>): RE2JS {
  call.execution.budget.checkPattern(source, repeatsIn(source));
  const refuse = (reason: string): never => {
    const message = `${quoteString(source)} cannot be used as a regular expression: ${reason}.`;
    throw call.error('MDX_ARGUMENT_VALUE', message, call.nodes.pattern);
  };
  try {
    return RE2JS.compile(javaPatternToRe2(source) ?? refuse('a class may not intersect or exclude another'));
  } catch (error) {
    if (!(error instanceof RE2JSException)) throw error;
    return refuse(error.message.replace('error parsing regexp: ', ''));
  }
}

export const matchOperators: readonly BuiltInFunction[] = [
  matching(
    'MATCHES',
    "Whether the whole of a string matches a regular expression in Java's syntax. It takes linear time, and so has " +
      'no lookaround or backreferences.',
    true,
  ),
  matching('NOT MATCHES', 'Whether a string does not match a regular expression.', false),
];
