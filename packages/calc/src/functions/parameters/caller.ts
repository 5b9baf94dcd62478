import { type BuiltInFunction, defineFunction, overload, types } from '../../compile/define.ts';

function ofCaller(name: string, option: 'userName' | 'customData', meaning: string): BuiltInFunction {
  return defineFunction({
    name,
    summary: `${meaning}: the query's option \`${option}\`, or else empty. The brackets may be left out.`,
    examples: [{ mdx: `IsEmpty(${name}())`, gives: 'TRUE' }],
    overloads: [
      overload({
        params: {},
        returns: types.string,
        dependsOn: 'arguments',
        compile:
          (_, { execution }) =>
          () =>
            execution.options[option] ?? null,
      }),
    ],
  });
}

export const callerFunctions: readonly BuiltInFunction[] = [
  ofCaller('UserName', 'userName', 'The name of the user who signed in'),
  ofCaller('CustomData', 'customData', 'A text that the client chose, and so no proof of who it is'),
];
