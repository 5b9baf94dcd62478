import type { Database, QueryOptions } from '../database/database.ts';
import { DatabaseError } from '../errors/database-error.ts';
import type { SqlStatement } from '../statement/select.ts';

const STATEMENTS_SHOWN = 3;
const CHARACTERS_SHOWN = 2000;

/** Notes the statements of one check, so that a failure can show them. */
export class StatementLog {
  readonly #statements: SqlStatement[] = [];

  /** The same database, overheard. */
  listenTo(database: Database): Database {
    const heard = (options: QueryOptions | undefined): QueryOptions => ({
      ...options,
      onStatement: (statement) => {
        this.#statements.push(statement);
        options?.onStatement?.(statement);
      },
    });
    const overheard: Partial<Database> = {
      query: (select, options) => database.query(select, heard(options)),
      stream: (select, options) => database.stream(select, heard(options)),
      createTableAs: (table, select, options) => database.createTableAs(table, select, heard(options)),
      execute: (sql, options) => {
        this.#statements.push({ sql, parameters: options?.parameters ?? [] });
        return database.execute(sql, options);
      },
    };
    return new Proxy(database, {
      get(target, name: keyof Database) {
        const member = overheard[name] ?? target[name];
        return typeof member === 'function' ? member.bind(target) : member;
      },
    });
  }

  /** Adds to an error's message the statement that failed, or else the last few. */
  explain(error: unknown): unknown {
    if (!(error instanceof Error)) return error;
    const failed = error instanceof DatabaseError ? error.sql : undefined;
    const shown =
      failed === undefined
        ? this.#statements.slice(-STATEMENTS_SHOWN)
        : [this.#statements.findLast(({ sql }) => sql === failed) ?? { sql: failed, parameters: [] }];
    if (shown.length === 0) return error;
    const { message, stack } = error;
    error.message += `\n\n${failed ? 'The statement' : 'The last statements'}:\n${shown.map(textOf).join('\n')}`;
    // Some runners print only the stack, which starts with the message as it was.
    error.stack = stack?.replace(message, () => error.message);
    return error;
  }
}

function textOf({ sql, parameters }: SqlStatement): string {
  const cut = (text: string): string => (text.length > CHARACTERS_SHOWN ? `${text.slice(0, CHARACTERS_SHOWN)}…` : text);
  const values = parameters.map((value) => (typeof value === 'string' ? JSON.stringify(value) : String(value)));
  return `  ${cut(sql)}${values.length > 0 ? `\n    with ${cut(values.join(', '))}` : ''}`;
}
