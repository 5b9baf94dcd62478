import { nearestNames, quoteString } from '@cubewright/mdx-parser';
import type { CallSite } from '../../compile/call-site.ts';
import { type BuiltInFunction, defineFunction, overload, types, within } from '../../compile/define.ts';
import { calcError } from '../../errors.ts';
import type { Calc } from '../../evaluation/calc.ts';
import type { Execution } from '../../evaluation/execution.ts';
import type { Element } from '../../model/element.ts';
import type { Hierarchy } from '../../model/hierarchy.ts';
import { type TextCall, withName } from './named-in-text.ts';

const dimensions = defineFunction({
  name: 'Dimensions',
  summary: 'A hierarchy of the cube by its name, or by its position among all hierarchies, where Measures is 0.',
  examples: [
    { mdx: 'Dimensions(2)', gives: '[Time.Weekly]' },
    { mdx: 'Dimensions("product")', gives: '[Product]' },
  ],
  overloads: [
    overload({
      params: { index: types.integer },
      returns: types.hierarchy,
      dependsOn: 'arguments',
      compile: ({ index }, call) => {
        const hierarchies = visibleHierarchies(call.execution);
        return (context) => elementAt(hierarchies, index(context), 'hierarchy', call);
      },
    }),
    overload({
      params: { text: types.string },
      returns: types.hierarchy,
      dependsOn: 'arguments',
      compile: ({ text }, call) => {
        const hierarchies = visibleHierarchies(call.execution);
        return (context) => {
          const name = text(context);
          return elementNamed(hierarchies, name, call) ?? hierarchyAtPath(name, hierarchies, call);
        };
      },
    }),
  ],
});

const levelsOfHierarchy = defineFunction({
  name: 'Levels',
  syntax: 'method',
  summary: 'A level of a hierarchy by its name, or by its position from 0, which counts the All level.',
  examples: [{ mdx: '[Time].Levels(1)', gives: '[Time].[Year]' }],
  overloads: [
    overload({
      params: { hierarchy: types.hierarchy, index: types.integer },
      returns: within('hierarchy', types.level),
      dependsOn: 'arguments',
      compile:
        ({ hierarchy, index }, call) =>
        (context) =>
          elementAt(hierarchy(context).levels, index(context), 'level', call),
    }),
    overload({
      params: { hierarchy: types.hierarchy, text: types.string },
      returns: within('hierarchy', types.level),
      dependsOn: 'arguments',
      compile:
        ({ hierarchy, text }, call) =>
        (context) => {
          const { levels } = hierarchy(context);
          const name = text(context);
          return elementNamed(levels, name, call) ?? refuseName(levels, name, 'level', call);
        },
    }),
  ],
});

const levelsOfCube = defineFunction({
  name: 'Levels',
  summary: 'The level that a string names.',
  examples: [{ mdx: 'Levels("[Time].[Month]")', gives: '[Time].[Month]' }],
  overloads: [
    overload({
      params: { text: types.string },
      returns: types.level,
      dependsOn: 'arguments',
      compile:
        ({ text }, call) =>
        (context) => {
          const name = text(context);
          const found = withName(name, call, (segments) => call.compilation.names.stored.find(segments));
          if (found.kind === 'level') return found;
          const levels = visibleHierarchies(call.execution).flatMap((hierarchy) => hierarchy.levels);
          return refuseName(levels, name, 'level', call);
        },
    }),
  ],
});

const dimensionCount = defineFunction({
  name: 'Dimensions.Count',
  summary: 'The number of hierarchies in the cube, with Measures.',
  examples: [{ mdx: 'Dimensions.Count > 2', gives: 'TRUE' }],
  overloads: [
    overload({
      params: {},
      returns: types.integer,
      dependsOn: 'arguments',
      compile: (_, call) => {
        const { length } = visibleHierarchies(call.execution);
        return () => length;
      },
    }),
  ],
});

const levelCount = defineFunction({
  name: 'Levels.Count',
  syntax: 'property',
  summary: 'The number of levels in a hierarchy, with the All level.',
  examples: [{ mdx: '[Time].Levels.Count', gives: '5' }],
  overloads: [
    overload({
      params: { hierarchy: types.hierarchy },
      returns: types.integer,
      dependsOn: 'arguments',
      compile:
        ({ hierarchy }) =>
        (context) =>
          hierarchy(context).levels.length,
    }),
  ],
});

export function visibleHierarchies({ cube, source }: Execution): Hierarchy[] {
  return cube.hierarchies.filter((hierarchy) => source.members.canSee(hierarchy));
}

function hierarchyAtPath(name: string | null, hierarchies: readonly Hierarchy[], call: TextCall): Hierarchy {
  const { names } = call.compilation;
  const found = withName(name, call, (segments) => names.stored.find(segments));
  if (found.kind === 'hierarchy') return found;
  const meant = found.kind === 'dimension' ? names.hierarchyMeantBy(found) : undefined;
  return meant ?? refuseName(hierarchies, name, 'hierarchy', call);
}

function elementAt<E>(elements: readonly E[], index: number | null, what: string, call: CallSite<{ index: Calc }>): E {
  const element = elements[index ?? -1];
  if (element !== undefined) return element;
  const message = `There is no ${what} ${index ?? 'NULL'}: they are numbered from 0 to ${elements.length - 1}.`;
  throw call.error('MDX_ARGUMENT_VALUE', message, call.nodes.index);
}

function elementNamed<E extends Element>(elements: readonly E[], name: string | null, call: TextCall): E | undefined {
  if (name === null) return undefined;
  const { names } = call.compilation;
  return elements.find((each) => each.name === name) ?? elements.find((each) => names.match(each.name, name));
}

function refuseName(elements: readonly Element[], name: string | null, what: string, { nodes }: TextCall): never {
  const known = elements.map((each) => (name?.startsWith('[') ? each.uniqueName : each.name));
  const suggestions = nearestNames(name ?? '', known).map(quoteString);
  throw calcError('MDX_UNKNOWN_NAME', `There is no ${what} ${quoteString(name ?? '')}.`, nodes.text.span, suggestions);
}

export const lookupFunctions: readonly BuiltInFunction[] = [
  dimensions,
  dimensionCount,
  levelsOfHierarchy,
  levelsOfCube,
  levelCount,
];
