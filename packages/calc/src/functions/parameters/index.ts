import type { CallSite } from '../../compile/call-site.ts';
import { type BuiltInFunction, defineFunction, overload, types } from '../../compile/define.ts';
import type { Calc } from '../../evaluation/calc.ts';

function parameterNamed(call: CallSite<{ readonly name: Calc }>): Calc {
  const { name } = call.nodes;
  if (typeof name.literal !== 'string') {
    throw call.error('MDX_INVALID_PARAMETER', "A parameter's name must be text in quotes.", name);
  }
  const parameter = call.compilation.parameters.get(name.literal, name.span);
  call.compilation.usedParameters.add(parameter);
  return parameter.calc();
}

const parameter = defineFunction({
  name: 'Parameter',
  summary:
    "Defines a parameter and gives its value: the caller's, else the default, evaluated in the slicer's context.",
  examples: [
    { mdx: 'Parameter("Rate", NUMERIC, 1.5) * 2', gives: '3' },
    { mdx: 'Parameter("Year", [Time].[Year], [Time].[2024])', gives: '[Time].[2024]' },
  ],
  overloads: [
    overload({
      params: {
        name: types.string,
        type: types.any.doc('NUMERIC, STRING, or the dimension, hierarchy or level that its members come from.'),
        default: types.any.doc('A set makes it a set parameter.'),
        description: types.string.optional(),
      },
      returns: types.any,
      reservedWords: ['NUMERIC', 'STRING'],
      resultType: (call) => parameterNamed(call).type,
      dependsOn: 'arguments',
      predictable: true,
      compile: (_, call) => parameterNamed(call).evaluate,
    }),
  ],
});

const paramRef = defineFunction({
  name: 'ParamRef',
  summary:
    'The value of a parameter of the statement or the schema, of a Mondrian property by its full name, ' +
    'or of the request\'s "Role" or "Locale".',
  examples: [{ mdx: 'ParamRef("Rate") + Parameter("Rate", NUMERIC, 2)', gives: '4' }],
  overloads: [
    overload({
      params: { name: types.string },
      returns: types.any,
      resultType: (call) => parameterNamed(call).type,
      dependsOn: 'arguments',
      predictable: true,
      compile: (_, call) => parameterNamed(call).evaluate,
    }),
  ],
});

export const parameterFunctions: readonly BuiltInFunction[] = [parameter, paramRef];
