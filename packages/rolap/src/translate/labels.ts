import type { ElementDefinition } from '@cubewright/calc/internal';
import type { ColumnDefinition } from '@cubewright/dialects';
import type * as xml from '@cubewright/schema';
import type { DataType, LevelType } from '@cubewright/udf-sdk';

const INLINE_TYPES: Readonly<Record<xml.DataType, ColumnDefinition['type']>> = {
  String: 'text',
  Numeric: 'float',
  Integer: 'bigint',
  Boolean: 'boolean',
  Date: 'date',
  Time: 'time',
  Timestamp: 'timestamp',
};

const LEVEL_TYPES: Readonly<Record<xml.LevelType, LevelType>> = {
  Regular: 'regular',
  TimeYears: 'years',
  TimeHalfYears: 'halfYears',
  TimeQuarters: 'quarters',
  TimeMonths: 'months',
  TimeWeeks: 'weeks',
  TimeDays: 'days',
  TimeHours: 'hours',
  TimeMinutes: 'minutes',
  TimeSeconds: 'seconds',
  TimeUndefined: 'undefinedTime',
};

/** The part of a schema's element that names and describes it. */
export function labelsOf({ name, caption, description, visible, annotations }: ElementDefinition): ElementDefinition {
  return { name, caption, description, visible, annotations };
}

export function dataTypeOf(type: xml.DataType): DataType {
  return type.toLowerCase() as Lowercase<xml.DataType>;
}

export function inlineTypeOf(type: xml.DataType): ColumnDefinition['type'] {
  return INLINE_TYPES[type];
}

export function levelTypeOf(type: xml.LevelType): LevelType {
  return LEVEL_TYPES[type];
}

/** An `approxRowCount` that is no whole number is ignored. */
export function rowCountOf(written: string | undefined): number | undefined {
  return /^\d{1,15}$/.test(written ?? '') ? Number(written) : undefined;
}
