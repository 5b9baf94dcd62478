import type { Segment } from '@cubewright/mdx-parser';
import { type BuiltInFunction, defineFunction, overload, types, within } from '../../compile/define.ts';
import type { Evaluate } from '../../evaluation/calc.ts';
import type { Context } from '../../evaluation/context.ts';
import type { Execution } from '../../evaluation/execution.ts';
import { compileFormat } from '../../format/compile-format.ts';
import type { Hierarchy } from '../../model/hierarchy.ts';
import type { Member } from '../../model/member.ts';
import { compareText } from '../../model/natural-order.ts';
import type { Missing } from '../../names/stored-names.ts';
import { combine } from '../../typing/dependencies.ts';
import { withName } from './named-in-text.ts';

/** The text is for the names of members, which are the same in every locale. */
function formattedNow(format: Evaluate<string | null>, execution: Execution): Evaluate<string | null> {
  const texts = execution.perRun(() => new Map<string, string>());
  return (context) => {
    const source = format(context);
    if (source === null) return null;
    const known = texts.value;
    if (!known.has(source)) {
      context.budget.checkPattern(source);
      known.set(source, compileFormat(source, 'en-US').format(execution.now));
    }
    return known.get(source)!;
  };
}

const currentDateString = defineFunction({
  name: 'CurrentDateString',
  summary: 'The time at which the statement began, written in English by a format string.',
  examples: [{ mdx: 'CurrentDateString("yyyy-mm-dd") > "2024-12-31"', gives: 'TRUE' }],
  overloads: [
    overload({
      params: { format: types.string },
      returns: types.string,
      dependsOn: 'arguments',
      compile: ({ format }, { execution }) => formattedNow(format, execution),
    }),
  ],
});

const currentDateMember = defineFunction({
  name: 'CurrentDateMember',
  summary:
    'The member whose unique name a format string makes of the time at which the statement began. If there is none, ' +
    'BEFORE and AFTER take the nearest sibling by name, and EXACT gives the null member.',
  examples: [{ mdx: 'CurrentDateMember([Time], """[Time].[""yyyy""]""", BEFORE) IS [Time].LastChild', gives: 'TRUE' }],
  overloads: [
    overload({
      params: {
        hierarchy: types.hierarchy,
        text: types.string.doc('A format string.'),
        match: types.symbol('EXACT', 'BEFORE', 'AFTER').optional(),
      },
      returns: within('hierarchy', types.member),
      dependsOn: 'arguments',
      compile: ({ hierarchy, text, match = 'EXACT' }, call) => {
        const { execution, nodes } = call;
        const name = formattedNow(text, execution);
        return call.memoize(combine([nodes.hierarchy.dependencies, nodes.text.dependencies]), (context) => {
          const own = hierarchy(context);
          const member = withName(name(context), call, (segments) => {
            const found = call.compilation.names.find(segments);
            if (found.kind === 'member') return found;
            if (found.kind !== 'missing' || found.isUnknown || match === 'EXACT') return undefined;
            return nearest(found, segments, own, match === 'BEFORE' ? -1 : 1, context);
          });
          if (member === undefined || member.hierarchy === own) return member ?? own.nullMember;
          throw call.error('MDX_HIERARCHY_MISMATCH', `${member.uniqueName} is not in ${own.uniqueName}.`, nodes.text);
        });
      },
    }),
  ],
});

/** The nearest sibling in a direction for the missing segment, and then the nearest child for each that remains. */
function nearest(
  { parent, index }: Missing,
  segments: readonly Segment[],
  hierarchy: Hierarchy,
  direction: 1 | -1,
  { navigator }: Context,
): Member | undefined {
  const segment = segments[index]!;
  const wanted = segment.kind === 'name' ? segment.text : segment.parts[0]!.text;

  let siblings: readonly Member[];
  if (parent?.kind === 'member') siblings = navigator.children(parent);
  else if (parent?.kind === 'level') siblings = navigator.levelMembers(parent);
  else siblings = navigator.roots(hierarchy).flatMap((root) => (root.isAll ? navigator.children(root) : root));
  if (siblings[0]?.isStandIn) return undefined;

  let member: Member | undefined;
  for (const sibling of siblings) {
    const isOnThatSide = direction * compareNames(sibling.name, wanted) > 0;
    if (isOnThatSide && (!member || direction * compareNames(sibling.name, member.name) < 0)) member = sibling;
  }
  for (let rest = index + 1; member !== undefined && rest < segments.length; rest++) {
    member = navigator.children(member).at(direction > 0 ? 0 : -1);
  }
  return member;
}

function compareNames(a: string, b: string): number {
  return Number(a) - Number(b) || compareText(a, b);
}

export const currentDateFunctions: readonly BuiltInFunction[] = [currentDateMember, currentDateString];
