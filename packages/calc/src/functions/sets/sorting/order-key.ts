import type { MemberKey } from '@cubewright/udf-sdk';
import { defineFunction, overload, types } from '../../../compile/define.ts';
import type { Member } from '../../../model/member.ts';
import { compareKeys, firstOf } from '../../../model/natural-order.ts';
import { realMember } from '../../../sets/tuple-key.ts';
import type { CalcSettings } from '../../../settings.ts';

export const orderKey = defineFunction({
  name: 'OrderKey',
  syntax: 'property',
  summary:
    "A member's key, or its ordinal under the setting compareSiblingsByOrderKey. " +
    'Order by it puts calculated members last.',
  examples: [
    {
      mdx: 'Order([Time].[2024].[Q1].Children, [Time].CurrentMember.OrderKey, BDESC)',
      gives: '{[Time].[2024].[Q1].[Mar], [Time].[2024].[Q1].[Feb], [Time].[2024].[Q1].[Jan]}',
    },
  ],
  overloads: [
    overload({
      params: { member: types.member },
      returns: types.value,
      dependsOn: 'arguments',
      compile:
        ({ member }, { settings }) =>
        (context) => {
          const key = keyOf(member(context), settings);
          return typeof key === 'bigint' ? Number(key) : key;
        },
    }),
  ],
});

/** Keys of different levels may be of different types, which do not compare, so the types go first. */
export function compareByOrderKey(first: Member, second: Member, settings: CalcSettings): number {
  const byNature = Number(realMember(first).isCalculated) - Number(realMember(second).isCalculated);
  const a = keyOf(first, settings);
  const b = keyOf(second, settings);
  return byNature || Number(typeof a === 'string') - Number(typeof b === 'string') || compareKeys(a, b);
}

function keyOf(member: Member, { compareSiblingsByOrderKey }: CalcSettings): MemberKey {
  const { key, orderKey: ordinal } = realMember(member);
  return compareSiblingsByOrderKey && ordinal !== undefined ? firstOf(ordinal) : key;
}
