import type { CellValue } from '@cubewright/udf-sdk';
import { defineFunction, overload, types } from '../../compile/define.ts';
import type { Calc } from '../../evaluation/calc.ts';
import { wrongValue } from '../../evaluation/convert-scalar.ts';
import { keyText } from '../../model/key-text.ts';
import type { Type } from '../../typing/type.ts';
import { numberTextOf } from './number-text.ts';

const NUMBER = /^[+-]?(?:NaN|Infinity|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)$/;

interface Target {
  readonly type: Type;
  readonly converter: (node: Calc) => (value: CellValue) => CellValue;
}

const TARGETS = {
  NUMERIC: { type: { kind: 'number' }, converter: (node) => (value) => toNumber(value, node) },
  INTEGER: {
    type: { kind: 'number', isInteger: true },
    converter: (node) => (value) => {
      const number = toNumber(value, node);
      return number === null ? null : Math.trunc(number) || 0;
    },
  },
  STRING: {
    type: { kind: 'string' },
    converter: (node) => {
      const numberText = numberTextOf(node);
      return (value) => {
        if (typeof value === 'number') return numberText(value);
        return value === null ? null : keyText(value, 'timestamp');
      };
    },
  },
  BOOLEAN: {
    type: { kind: 'logical' },
    converter: (node) => (value) => {
      if (value instanceof Date) throw wrongValue('logical', value, node.span);
      return typeof value === 'string' ? value.toLowerCase() === 'true' : Boolean(value);
    },
  },
} satisfies Record<string, Target>;

export const cast = defineFunction({
  name: 'CAST',
  syntax: 'cast',
  summary: 'A value as another type. INTEGER drops the fraction, and the only text that is a true BOOLEAN is "true".',
  examples: [
    { mdx: 'CAST([Time].[2024].Name AS INTEGER) + 1', gives: '2025' },
    { mdx: 'CAST(6 * 2 AS STRING)', gives: '"12.0"' },
  ],
  overloads: [
    overload({
      params: { value: types.value, type: types.symbol('NUMERIC', 'INTEGER', 'STRING', 'BOOLEAN') },
      returns: types.value,
      resultType: ({ nodes }) => TARGETS[nodes.type.name as keyof typeof TARGETS].type,
      dependsOn: 'arguments',
      compile: ({ value, type }, { nodes }) => {
        const convert: (value: CellValue) => CellValue = TARGETS[type].converter(nodes.value);
        return (context) => convert(value(context));
      },
    }),
  ],
});

function toNumber(value: CellValue, node: Calc): number | null {
  if (value === null || typeof value === 'number') return value;
  if (typeof value === 'string' && NUMBER.test(value.trim())) return Number(value);
  throw wrongValue('number', value, node.span);
}
