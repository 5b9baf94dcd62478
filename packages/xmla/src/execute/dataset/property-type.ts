import type { DataType, Hierarchy } from '@cubewright/rolap';
import type { ListedProperty } from '../member-properties.ts';

const OF_DATA_TYPE: Readonly<Record<DataType, string>> = {
  string: 'string',
  integer: 'long',
  numeric: 'double',
  boolean: 'boolean',
  date: 'dateTime',
  timestamp: 'dateTime',
  time: 'string',
};

/** The intrinsic properties that have one type for every member. */
const INTRINSIC: readonly (readonly [names: RegExp, type: string])[] = [
  [/^(\w+_UNIQUE_NAME|(CATALOG|SCHEMA|CUBE|MEMBER)_NAME|(MEMBER_)?CAPTION|DESCRIPTION)$/i, 'string'],
  [/^(LEVEL_NUMBER|DEPTH|MEMBER_(TYPE|ORDINAL)|PARENT_(LEVEL|COUNT))$/i, 'int'],
  [/^CHILDREN_CARDINALITY$/i, 'unsignedInt'],
];

/** A property's type in XML Schema. Undefined where it may differ from member to member, as that of a key does. */
export function propertyType(hierarchy: Hierarchy, { name, level }: ListedProperty): string | undefined {
  const intrinsic = INTRINSIC.find(([names]) => names.test(name))?.[1];
  const types = new Set(
    (level === undefined ? hierarchy.levels : [level]).flatMap(({ properties }) => {
      const own = properties.find((property) => property.name.toUpperCase() === name.toUpperCase());
      return own === undefined ? (intrinsic ?? []) : OF_DATA_TYPE[own.type];
    }),
  );
  return types.size === 1 ? [...types][0] : undefined;
}
