import type { Span } from '@cubewright/mdx-parser';
import { calcError } from '../errors.ts';
import type { Context } from '../evaluation/context.ts';
import type { Hierarchy } from '../model/hierarchy.ts';
import { nameFor } from '../sets/visibility.ts';
import { membersInContext } from './members-in-context.ts';

/** An expression has asked for the one current member of a hierarchy that has several, and gets the null member. */
export function alertSeveralCurrent({ execution }: Context, hierarchy: Hierarchy, span: Span | undefined): void {
  const alert = execution.settings.currentMemberWithCompoundSlicerAlert;
  if (alert === 'off') return;
  const problem = `Several members of ${nameFor(hierarchy, execution.source)} are current at once`;
  const message = `${problem}, so it has no CurrentMember, and what is computed from that is empty.`;
  if (alert === 'error') throw calcError('MDX_COMPOUND_CURRENT_MEMBER', message, span);
  execution.warn({ code: 'MDX_COMPOUND_CURRENT_MEMBER', message, span });
}

/**
 * A formula has asked for the current member of a hierarchy that only a subselect narrows. It gets the All member, so
 * its year to date and its last year are not those of the periods that were picked.
 */
export function alertAllCurrent(context: Context, hierarchy: Hierarchy, span: Span | undefined): void {
  const { execution } = context;
  if (execution.settings.currentMemberWithCompoundSlicerAlert === 'off') return;
  if (membersInContext(context, hierarchy)?.includes(hierarchy.allMember!)) return;
  const problem = `A subselect narrows ${nameFor(hierarchy, execution.source)}, which is on no axis`;
  const message = `${problem}, so its CurrentMember is the All member and not one of those that are kept.`;
  execution.warn({ code: 'MDX_SUBSELECT_CURRENT_MEMBER', message, span });
}
