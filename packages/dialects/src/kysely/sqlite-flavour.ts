import { sql } from 'kysely';
import { passingName } from '../dialect/define-dialect.ts';
import type { Sql } from '../dialect/dialect.ts';
import type { Batch } from '../driver/driver.ts';
import { sqliteDialect } from '../sqlite/dialect.ts';
import { classify } from '../sqlite/driver.ts';
import { pageBatches } from '../sqlite/pages.ts';
import type { SqlStatement } from '../statement/select.ts';
import type { Flavour, Session } from './flavour.ts';
import { readByInference } from './inference.ts';

/** Text, a quoted name, a comment, or a placeholder. */
const TOKEN = /'[^']*'|"[^"]*"|`[^`]*`|\[[^\]]*\]|--[^\n]*|\/\*.*?\*\/|\?/gs;

/** The built-in dialect calls functions that only our own connections have. Here SQLite's own do their work. */
export const sqliteFlavour: Flavour = {
  differences: {
    cast: (operand, type) => (type.type === 'text' ? textOf(operand) : sqliteDialect.cast(operand, type)),
    roundSum: (sum) => sql`iif(typeof(${sum}) = 'real', cast(printf('%.15g', ${sum}) as real), ${sum})`,
    lowerCase: (text) => sql`lower(${text})`,
    exact(operand, context) {
      const { type } = context.column;
      return /^(date|time)/.test(type) ? momentOf(operand, type) : sqliteDialect.exact?.(operand, context);
    },
    // Most of its drivers have one connection, which a snapshot would keep from everything else.
    beginSnapshot: [],
  },
  classify,
  parameter: (value) => (typeof value === 'boolean' ? Number(value) : value),
  read,
};

/** A view of the query has its declared types. */
async function* read(query: SqlStatement, session: Session): AsyncGenerator<Batch> {
  const { send } = session;
  const view = passingName();
  try {
    await send(`create temp view ${view} as ${query.sql.replace(TOKEN, (token) => (token === '?' ? 'null' : token))}`);
  } catch {
    // A hosted database may have no temporary objects. A fault of the query itself shows again.
    return yield* readByInference(query, session);
  }
  const declared = await send(`select name, type from pragma_table_info('${view}')`).finally(() =>
    send(`drop view ${view}`),
  );
  const columns = declared.map(({ name, type }) => ({ name: String(name), type: String(type) }));
  const keys = columns.map((_, index) => `c${index}`);
  const exactly = keys.map(
    (key) =>
      `iif(typeof(${key}) = 'integer' and ${key} not between ${Number.MIN_SAFE_INTEGER} and ${Number.MAX_SAFE_INTEGER},` +
      ` 'n' || ${key}, iif(typeof(${key}) = 'text', 't' || ${key}, ${key})) as ${key}`,
  );
  const text = `with ${view}(${keys.join(', ')}) as (${query.sql}\n) select ${exactly.join(', ')} from ${view}`;
  const rows = (await send({ ...query, sql: text })).map((row) => keys.map((key) => untagged(row[key])));
  yield* pageBatches(query, async () => ({ columns, rows, isLast: true }));
}

/** A long integer travels as text, so a first letter tells the two apart. */
function untagged(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  return value.startsWith('n') ? BigInt(value.slice(1)) : value.slice(1);
}

function textOf(value: Sql): Sql {
  return sql`case typeof(${value}) when 'blob' then lower(hex(${value}))
    when 'real' then cast(iif(${value} = cast(${value} as integer), cast(${value} as integer), ${value}) as text)
    else cast(${value} as text) end`;
}

/** The one spelling of a date, time or timestamp. SQLite's functions keep only milliseconds, so finer text is cut by hand. */
function momentOf(value: Sql, type: string): Sql {
  const format = sql.lit(type === 'time' ? '%H:%M:%f' : '%Y-%m-%d %H:%M:%f');
  const withFraction = sql`case
    when typeof(${value}) <> 'text' then strftime(${format}, ${value} / 1000.0, 'unixepoch')
    when ${value} glob '*:??.*' and ${value} not glob '*.*[^0-9]*' then replace(${value}, 'T', ' ')
    else strftime(${format}, ${value}) end`;
  const moment = sql`coalesce(rtrim(rtrim(${withFraction}, '0'), '.'), ${value})`;
  return type === 'date' ? sql`replace(${moment}, ' 00:00:00', '')` : moment;
}
