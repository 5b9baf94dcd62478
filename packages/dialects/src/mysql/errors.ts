import { DatabaseError } from '../errors/database-error.ts';

/** The exponent by which a sum fails on text that is no number. The server's message repeats it, and the operand. */
export const NOT_A_NUMBER = '70707';

/** The error to give for one of the server's. */
export function explained(error: unknown, sql: string): unknown {
  const operand = new RegExp(`exp\\(\\(?${NOT_A_NUMBER} \\+ \\w*length\\((.*?)\\)*'?$`).exec(String(error))?.[1];
  if (operand === undefined) return error;
  const message = `${operand} holds a value that is no number, so it cannot be added up or averaged.`;
  return new DatabaseError({ code: 'DATABASE_VALUE', message, sql });
}
