import type { CellValue } from '@cubewright/udf-sdk';
import { defineFunction, overload, types } from '../../../compile/define.ts';
import { isCellError } from '../../../errors.ts';
import { type Calc, unconverted } from '../../../evaluation/calc.ts';
import { parseDate } from '../dates/parse-date.ts';
import { defineFormula } from '../formula.ts';
import { parseNumber } from './numbers.ts';

const VALUE = { value: types.value } as const;

const isDate = defineFormula({
  name: 'IsDate',
  summary: 'Whether a value is a date, or text that CDate can read.',
  examples: [{ mdx: 'IsDate("February 30, 2024")', gives: 'FALSE' }],
  params: VALUE,
  returns: types.logical,
  compute: ({ value }) => (typeof value === 'string' ? parseDate(value) !== undefined : value instanceof Date),
});

const isNumeric = defineFunction({
  name: 'IsNumeric',
  summary: 'Whether a value is a number, a logical value, or text that spells a number. An empty value is not.',
  examples: [{ mdx: 'IsNumeric("12.5")', gives: 'TRUE' }],
  overloads: [
    overload({
      params: VALUE,
      returns: types.logical,
      dependsOn: 'arguments',
      compile:
        ({ value }) =>
        (context) => {
          const given = value(context);
          if (typeof given === 'string') return parseNumber(given) !== undefined;
          return typeof given === 'number' || typeof given === 'boolean';
        },
    }),
  ],
});

const isNull = defineFunction({
  name: 'IsNull',
  summary: 'Whether a value is empty. To test for the null member, write `member IS NULL`.',
  examples: [{ mdx: 'IsNull(NULL * 2)', gives: 'TRUE' }],
  overloads: [
    overload({
      params: VALUE,
      returns: types.logical,
      dependsOn: 'arguments',
      compile:
        ({ value }) =>
        (context) =>
          value(context) === null,
    }),
  ],
});

const isError = defineFunction({
  name: 'IsError',
  summary: 'Whether evaluating an expression fails. A limit or a cancellation still ends the query.',
  examples: [{ mdx: 'IsError(CDbl("many"))', gives: 'TRUE' }],
  overloads: [
    overload({
      params: VALUE,
      returns: types.logical,
      dependsOn: 'arguments',
      compile:
        ({ value }) =>
        (context) => {
          const mark = context.mark();
          try {
            value(context);
            return false;
          } catch (error) {
            if (!isCellError(error)) throw error;
            context.probe?.abandon();
            context.restore(mark);
            return true;
          }
        },
    }),
  ],
});

const TYPE_CODES = { Integer: 2, Double: 5, Date: 7, String: 8, Boolean: 11 } as const;
const NULL_TYPE_CODE = 1;

function typeNameOf(value: NonNullable<CellValue>, node: Calc): keyof typeof TYPE_CODES {
  if (typeof value === 'number') return unconverted(node).type.isInteger ? 'Integer' : 'Double';
  if (typeof value === 'string') return 'String';
  return typeof value === 'boolean' ? 'Boolean' : 'Date';
}

const typeName = defineFormula({
  name: 'TypeName',
  summary: 'The name of the type of a value: Integer, Double, Date, String or Boolean.',
  examples: [{ mdx: 'TypeName(Int(2.5))', gives: '"Integer"' }],
  params: VALUE,
  returns: types.string,
  compute: ({ value }, { nodes }) => typeNameOf(value, nodes.value),
});

const varType = defineFunction({
  name: 'VarType',
  summary: 'The code of the type of a value: 1 empty, 2 Integer, 5 Double, 7 Date, 8 String or 11 Boolean.',
  examples: [{ mdx: 'VarType("text")', gives: '8' }],
  overloads: [
    overload({
      params: VALUE,
      returns: types.integer,
      dependsOn: 'arguments',
      compile:
        ({ value }, { nodes }) =>
        (context) => {
          const given = value(context);
          return given === null ? NULL_TYPE_CODE : TYPE_CODES[typeNameOf(given, nodes.value)];
        },
    }),
  ],
});

export const inspectionFunctions = [isDate, isNumeric, isNull, isError, typeName, varType];
