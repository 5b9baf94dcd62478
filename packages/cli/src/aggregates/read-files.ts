import { splitStatements } from '@cubewright/mdx-parser';
import type { AggregatePlan, LoggedQuery } from '@cubewright/rolap/aggregates';
import { configError, messageOf } from '../config/config-error.ts';
import { readText } from '../config/read-file.ts';

/** A script of MDX, or JSON Lines. Of those, the lines without `mdx` are some other event of a log. */
export async function readLog(path: string): Promise<LoggedQuery[]> {
  const text = await readText(path, 'The log');
  const queries = text.trimStart().startsWith('{')
    ? text
        .split(/\r\n?|\n/)
        .flatMap((line, index) => (line.trim() ? queryOf(parseJson(line, `Line ${index + 1} of ${path}`)) : []))
    : splitStatements(text).map((statement) => ({ mdx: statement.text }));
  if (queries.length === 0) throw configError('CONFIG_FILE', `The log ${path} has no query.`);
  return queries;
}

/** The builder checks what is in it. */
export async function readPlan(path: string): Promise<AggregatePlan> {
  return parseJson(await readText(path, 'The plan'), `The plan ${path}`) as AggregatePlan;
}

function queryOf(entry: unknown): LoggedQuery[] {
  const { mdx, role, parameters } = (entry ?? {}) as Partial<LoggedQuery>;
  return typeof mdx === 'string' ? [{ mdx, role: role ?? undefined, parameters: parameters ?? undefined }] : [];
}

function parseJson(text: string, what: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw configError('CONFIG_FILE', `${what} is not JSON: ${messageOf(cause)}`, { cause });
  }
}
