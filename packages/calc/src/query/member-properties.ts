import type { Identifier } from '@cubewright/mdx-parser';
import type { CellValue } from '@cubewright/udf-sdk';
import { isCellError } from '../errors.ts';
import type { Context } from '../evaluation/context.ts';
import { memberProperty } from '../functions/members/member-property.ts';
import type { Member } from '../model/member.ts';
import { settle } from './driver.ts';

/** Values by the property's name in upper case, and then by member. */
export type PropertyTable = ReadonlyMap<string, ReadonlyMap<Member, CellValue>>;

export const NO_PROPERTIES: PropertyTable = new Map();

/** The name in `PROPERTIES [Store].[City].[Manager]` is its last segment. */
export function propertyNames(listed: readonly Identifier[]): string[] {
  return listed.flatMap(({ segments }) =>
    segments.slice(-1).flatMap((last) => (last.kind === 'name' ? last.text : [])),
  );
}

/** Reads some properties of some members in bulk. One that a member does not have is null. */
export function readProperties(
  context: Context,
  members: readonly Member[],
  names: readonly string[],
): Promise<PropertyTable> {
  const distinct = [...new Set(members)];
  return settle(
    context.execution,
    () => new Map(names.map((name) => [name.toUpperCase(), readProperty(context, distinct, name)])),
  );
}

function readProperty(context: Context, members: readonly Member[], name: string): Map<Member, CellValue> {
  const values = new Map<Member, CellValue>();
  // The members of a level all lack the same properties, and an error is costly to make.
  const lacking = new Set<number>();
  const mark = context.mark();
  for (const member of members) {
    if (lacking.has(member.code)) continue;
    try {
      context.budget.step();
      values.set(member, memberProperty(context, member, name));
    } catch (error) {
      if (!isCellError(error)) throw error;
      context.restore(mark);
      lacking.add(member.code);
    }
  }
  return values;
}
