import type { DatabaseErrorCode } from '@cubewright/dialects';
import type { Driver } from '@cubewright/dialects/authoring';
import Firebird, { type Options } from 'node-firebird';
import { FirebirdConnection } from './connection.ts';

/** Most mistakes in a statement share one number, so the text tells them apart. */
const ERROR_CODES: readonly (readonly [RegExp, DatabaseErrorCode])[] = [
  [/user name and password are not defined/i, 'DATABASE_AUTHENTICATION'],
  [/Table unknown|Table .* does not exist/i, 'DATABASE_UNKNOWN_TABLE'],
  [/Column unknown/i, 'DATABASE_UNKNOWN_COLUMN'],
  [/^(Arithmetic exception|Conversion error)/i, 'DATABASE_VALUE'],
];

export function firebirdDriver(address: Options, readOnly: boolean): Driver {
  // Numbers come as their digits, so that none is lost.
  const options: Options = { ...address, encoding: 'UTF8', numericMode: 'string', connectTimeout: 15_000 };
  return {
    connect: async () => new FirebirdConnection(await Firebird.attachAsync(options), readOnly),
    classify: (error) => ERROR_CODES.find(([pattern]) => pattern.test((error as Error).message))?.[1],
    secrets: [address.password ?? ''],
  };
}
