import { sql } from 'kysely';
import type { DatabaseErrorCode } from '../errors/database-error.ts';
import { classify } from '../mysql/driver.ts';
import { messageOf } from '../pool/errors.ts';
import type { Flavour } from './flavour.ts';
import { readByInference } from './inference.ts';

const MISSING = /not exist|not found|no such|unknown|cannot be resolved|does not have/i;

/** For a database of which only the SQL is known. */
export const plainFlavour: Flavour = {
  // Values show neither a collation, nor whether a text is a decimal.
  differences: { beginSnapshot: [], looseEquality: undefined, asNumber: undefined },
  read: readByInference,
  // A driver may take any whole number for a 64-bit integer.
  parameter: (value) => (Number.isInteger(value) && !Number.isSafeInteger(value) ? String(value) : value),
  classify(error): DatabaseErrorCode | undefined {
    const [message = ''] = messageOf(error).split('\n');
    if (!MISSING.test(message)) return undefined;
    if (/\bcolumn\b/i.test(message)) return 'DATABASE_UNKNOWN_COLUMN';
    return /\btable\b/i.test(message) ? 'DATABASE_UNKNOWN_TABLE' : undefined;
  },
};

export const mysqlFlavour: Flavour = {
  // The session is not ours to set, and by default it rounds an average to four more digits.
  differences: { ...plainFlavour.differences, averaged: (operand) => sql`cast(${operand} as double)` },
  // Its drivers give a decimal as text, but a number has no character set.
  read: (query, session) =>
    readByInference(query, { ...session, isNumeric: (column) => sql`charset(${column}) = 'binary'` }),
  classify,
  async cancel(mark, send) {
    const text = 'select id as id from information_schema.processlist where locate(?, info) = 1';
    for (const { id } of await send({ sql: text, parameters: [mark] })) await send(`kill query ${Number(id)}`);
  },
};
