import { nearestNames, quoteString } from '@cubewright/mdx-parser';
import type { CallSite } from '../../../compile/call-site.ts';
import { defineFunction, overload, types } from '../../../compile/define.ts';
import { calcError } from '../../../errors.ts';
import type { Calc } from '../../../evaluation/calc.ts';
import type { Member } from '../../../model/member.ts';
import { TupleList } from '../../../sets/tuple-list.ts';
import { typeIn } from '../../../typing/type.ts';

export const GROUP = types.string.doc('The name of a cube, of one of those in a virtual cube, or of a measure group.');

export const measureGroupMeasures = defineFunction({
  name: 'MeasureGroupMeasures',
  summary: 'The stored measures of one fact table.',
  examples: [{ mdx: 'MeasureGroupMeasures("Sales").Count = [Measures].Members.Count', gives: 'TRUE' }],
  overloads: [
    overload({
      params: { group: GROUP },
      returns: types.set,
      resultType: ({ cube }) => typeIn('set', cube.measuresHierarchy),
      dependsOn: 'arguments',
      compile:
        ({ group }, call) =>
        (context) =>
          new TupleList(measuresOfGroup(group(context), call)),
    }),
  ],
});

/** Those that the role may see. A group of which it sees none does not exist. */
export function measuresOfGroup(name: string | null, call: CallSite<{ readonly group: Calc }>): Member[] {
  const { cube, execution, names, nodes } = call;
  const groupOf = ({ detail }: Member): string => detail?.measure?.definition.groupName ?? cube.name;
  const stored = execution.navigator.roots(cube.measuresHierarchy);
  const measures = stored.filter((measure) => name !== null && names.match(groupOf(measure), name));
  if (measures.length > 0) return measures;
  const suggestions = nearestNames(name ?? '', stored.map(groupOf)).map(quoteString);
  throw calcError(
    'MDX_UNKNOWN_NAME',
    `There is no measure group ${quoteString(name ?? '')}.`,
    nodes.group.span,
    suggestions,
  );
}
