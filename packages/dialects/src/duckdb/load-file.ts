import { open, stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import type { Database } from '../database/database.ts';
import { DatabaseError } from '../errors/database-error.ts';
import { duckdbDialect } from './dialect.ts';

const { quoteIdentifier, quoteText } = duckdbDialect;

/** Makes a table of a file, or of a pattern of files. Parquet is read in place, and text is parsed once. */
export async function loadFile(database: Database, table: string, path: string): Promise<void> {
  const name = quoteIdentifier(table);
  const isFile = await stat(path).then(Boolean, () => false);
  const source = isFile ? fileSql(resolve(path)) : quoteText(resolve(path));
  if (/\.parquet$/i.test(path)) {
    await database.execute(`create view ${name} as from read_parquet(${source})`);
    return;
  }

  const first = (await database.execute(`from glob(${source}) limit 1`)).rows[0]?.[0];
  if (typeof first !== 'string') throw unreadable(`There is no file ${path}.`);
  const options = await csvOptions(first);
  const asText = (await guessedDates(database, first, options)).map((column) => `${quoteText(column)}: 'VARCHAR'`);
  const types = asText.length > 0 ? `, types = {${asText.join(', ')}}` : '';
  await database.execute(`create table ${name} as from read_csv(${source}, ${options}, union_by_name = true${types})`);
  if (await holdsWholeLines(database, name)) {
    throw unreadable(
      `The lines of ${path} differ in their number of fields. It must be a header, then rows that match it.`,
    );
  }
}

/** DuckDB takes every path for a pattern, so wildcards in a file's name are escaped. */
function fileSql(path: string): string {
  return quoteText(path.replace(/[[*?]/g, '[$&]'));
}

/** Left to guess, DuckDB drops lines that it takes for a preamble or for comments, and types from the first rows only. */
async function csvOptions(path: string): Promise<string> {
  const file = await open(path);
  const { buffer } = await file.read(Buffer.alloc(16)).finally(() => file.close());
  const isUtf16 = buffer.readUInt16LE() === 0xfeff;
  const hasSeparatorLine = /^\ufeff?sep=.[\r\n]/.test(buffer.toString(isUtf16 ? 'utf16le' : 'utf8'));
  const encoding = isUtf16 ? 'utf-16' : 'utf-8';
  return `header = true, skip = ${Number(hasSeparatorLine)}, comment = '', sample_size = -1, encoding = '${encoding}'`;
}

/** The columns that DuckDB would read as dates by guessing which part is the day and which the month. */
async function guessedDates(database: Database, path: string, options: string): Promise<string[]> {
  const { rows } = await database.execute(`
    select found.name
    from (select unnest(Columns) as found, DateFormat, TimestampFormat from sniff_csv(${fileSql(path)}, ${options}))
    where not starts_with(case found.type when 'DATE' then DateFormat when 'TIMESTAMP' then TimestampFormat end, '%Y')`);
  return rows.flat().map(String);
}

/** When no separator fits every line, DuckDB falls back on one column of whole lines. */
async function holdsWholeLines(database: Database, name: string): Promise<boolean> {
  const { columns, rows } = await database.execute(`from ${name} limit 20`);
  const hasSeparator = (line: unknown): boolean => /[,;\t]/.test(String(line));
  if (columns.length > 1) return false;
  return hasSeparator(columns[0]?.name) || rows.flat().filter(hasSeparator).length * 2 > rows.length + 1;
}

function unreadable(message: string): DatabaseError {
  return new DatabaseError({ code: 'DATABASE_CONNECTION', message });
}
