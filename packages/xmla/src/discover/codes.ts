import type { DataType, Dimension, Hierarchy, Level, LevelType, MeasureInfo } from '@cubewright/rolap';

// The numbers by which OLE DB names things.

export const DIMENSION_TYPES: Readonly<Record<Dimension['type'], number>> = { time: 1, measures: 2, standard: 3 };

export const LEVEL_TYPES: Readonly<Record<LevelType | 'all', number>> = {
  regular: 0,
  all: 1,
  years: 0x14,
  halfYears: 0x24,
  quarters: 0x44,
  months: 0x84,
  weeks: 0x104,
  days: 0x204,
  hours: 0x304,
  minutes: 0x404,
  seconds: 0x804,
  undefinedTime: 0x1004,
};

export const DATA_TYPES: Readonly<Record<DataType | 'variant' | 'unsigned', number>> = {
  integer: 3,
  numeric: 5,
  date: 7,
  timestamp: 7,
  boolean: 11,
  variant: 12,
  unsigned: 19,
  string: 130,
  time: 130,
};

const AGGREGATORS: Readonly<Record<string, number>> = {
  sum: 1,
  count: 2,
  min: 3,
  max: 4,
  avg: 5,
  'distinct-count': 8,
  none: 9,
};
/** Analysis Services' AverageOfChildren, FirstNonEmpty and LastNonEmpty. */
const OVER_TIME = { average: 10, first: 13, last: 14 } as const;
const UNKNOWN_AGGREGATOR = 0;
const CALCULATED = 127;

export function aggregatorOf({ aggregatorName: aggregator, overTime }: MeasureInfo): number {
  if (overTime !== undefined) return OVER_TIME[overTime];
  return aggregator === undefined ? CALCULATED : (AGGREGATORS[aggregator] ?? UNKNOWN_AGGREGATOR);
}

export function dataTypeOf({ aggregator, aggregatorName, overTime, dataType }: MeasureInfo): number {
  if (aggregatorName === undefined) return DATA_TYPES.variant;
  const isCount = aggregator?.endsWith('count') && overTime !== 'average';
  return DATA_TYPES[dataType ?? (isCount ? 'integer' : 'numeric')];
}

/** In decimal digits. OLE DB gives 65535 for a type that is no number. */
export function precisionOf(dataType: number): number {
  if (dataType === DATA_TYPES.integer) return 10;
  return dataType === DATA_TYPES.numeric ? 16 : 0xffff;
}

export function levelDataTypeOf({ isAll, valueType, keyType }: Level): number {
  return DATA_TYPES[isAll ? 'integer' : (valueType ?? keyType)];
}

export const TREE_OPERATIONS = {
  children: 1,
  siblings: 2,
  parent: 4,
  self: 8,
  descendants: 16,
  ancestors: 32,
} as const;

/** What a `_VISIBILITY` restriction is held against. */
export function visibilityOf({ visible }: { readonly visible: boolean }): number {
  return visible ? 1 : 2;
}

/** 1 is a hierarchy of the designer's own, and 2 that of one attribute; Analysis Services gives 6 for Measures. */
export function originOf(hierarchy: Hierarchy): number {
  if (hierarchy.dimension.type === 'measures') return 6;
  return isDateAttribute(hierarchy) ? 2 : 1;
}

/** Whether it is one level of dates. Excel offers its date filters on no other hierarchy. */
export function isDateAttribute({ levels }: Hierarchy): boolean {
  const own = levels.filter(({ isAll }) => !isAll);
  return own.length === 1 && own[0]!.valueType === 'date';
}
