import { nearestNames, quoteString, type Span } from '@cubewright/mdx-parser';
import type { CellValue } from '@cubewright/udf-sdk';
import { calcError } from '../../errors.ts';
import type { Context } from '../../evaluation/context.ts';
import type { Member } from '../../model/member.ts';

/** The value of a property that a member's level declares. */
export function memberProperty(context: Context, member: Member, name: string, span?: Span): CellValue {
  const { properties } = member.level;
  const property = properties.find((each) => each.name.toUpperCase() === name.toUpperCase());
  if (property === undefined) {
    const known = properties.map((each) => each.name);
    const message = `${member.uniqueName} has no property ${quoteString(name)}.`;
    throw calcError('MDX_UNKNOWN_PROPERTY', message, span, nearestNames(name, known).map(quoteString));
  }
  if (member.nature !== 'stored') return null;
  return context.unknowns.note(context.statement.source.members.property(member, property)) ?? null;
}
