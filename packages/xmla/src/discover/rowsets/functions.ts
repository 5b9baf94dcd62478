import type { FunctionDescription } from '@cubewright/rolap';
import { DATA_TYPES } from '../codes.ts';
import { defineRowset, type Row } from '../rowset.ts';

const BUILT_IN = 1;
const USER_DEFINED = 2;

const RETURN_TYPES = new Map([
  ['number', DATA_TYPES.numeric],
  ['integer', DATA_TYPES.integer],
  ['string', DATA_TYPES.string],
  ['boolean', DATA_TYPES.boolean],
  ['date', DATA_TYPES.date],
]);

/** Parts of the language that are no function of the library, under the names that Mondrian lists them by. */
const SYNTAX: readonly Row[] = [
  { FUNCTION_NAME: 'AS', PARAMETER_LIST: 'set, name', DESCRIPTION: 'Names a set for the rest of the expression.' },
  { FUNCTION_NAME: 'Cast', PARAMETER_LIST: 'value, type', DESCRIPTION: 'CAST(value AS type)' },
  { FUNCTION_NAME: '_CaseMatch', PARAMETER_LIST: 'value, …', DESCRIPTION: 'CASE value WHEN … THEN … ELSE … END' },
  { FUNCTION_NAME: '_CaseTest', PARAMETER_LIST: 'condition, …', DESCRIPTION: 'CASE WHEN … THEN … ELSE … END' },
].map((row) => ({ ...row, CAPTION: row.FUNCTION_NAME, RETURN_TYPE: DATA_TYPES.variant, ORIGIN: BUILT_IN }));

export const functions = defineRowset({
  name: 'MDSCHEMA_FUNCTIONS',
  guid: 'A07CCD07-8148-11D0-87BB-00C04FC33942',
  description: 'The functions and operators, with a row for each signature.',
  columns: {
    FUNCTION_NAME: 'string',
    DESCRIPTION: 'string',
    PARAMETER_LIST: 'string',
    RETURN_TYPE: 'int',
    ORIGIN: 'int',
    INTERFACE_NAME: 'string',
    LIBRARY_NAME: 'string',
    CAPTION: 'string',
  },
  restrictions: ['LIBRARY_NAME', 'INTERFACE_NAME', 'FUNCTION_NAME', 'ORIGIN'],
  rows: ({ catalogs }) => [catalogs.current().engine.functions().flatMap(signaturesOf), SYNTAX],
});

function signaturesOf({ name, summary, category, signatures }: FunctionDescription): Row[] {
  return signatures.map(({ parameters, returns }) => ({
    FUNCTION_NAME: name,
    DESCRIPTION: summary,
    PARAMETER_LIST: parameters.map((each) => (each.isOptional ? `[${each.name}]` : each.name)).join(', '),
    RETURN_TYPE: RETURN_TYPES.get(returns) ?? DATA_TYPES.variant,
    ORIGIN: category === 'Plug-ins' ? USER_DEFINED : BUILT_IN,
    INTERFACE_NAME: category,
    CAPTION: name,
  }));
}
