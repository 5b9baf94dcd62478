/**
 * The tables of differences in `migrating.md`, in which a row's second cell is a question to the sample:
 *
 *     `Int(-0.4)`    `{Ytd([Time].[2024])}` in Inventory    `[Units]` where `[Store].[Europe]` as Analyst    `SELECT …`
 */
import type { Engine, Result } from '@cubewright/rolap';

export interface Question {
  mdx: string;
  role: string | undefined;
  /** Whether its answer is the members of the last axis, and not the cells. */
  isSet: boolean;
}

const ASK = /^`([^`]+)`(?: in (\w+))?(?: where `([^`]+)`)?(?: as ([\w ]+))?$/;
const MOST_LISTED = 6;

export function questionOf(cell: string): Question {
  const [, text, cube = 'Sales', where, role] = ASK.exec(cell) ?? [];
  if (text === undefined) throw new Error(`Not a question: ${cell}`);
  if (/^(WITH|SELECT|DRILLTHROUGH) /.test(text)) return { mdx: text, role, isSet: !/^WITH MEMBER|WHERE/.test(text) };
  const rest = `ON 0 FROM [${cube}]${where ? ` WHERE ${where}` : ''}`;
  if (text.startsWith('{')) return { mdx: `SELECT ${text} ${rest}`, role, isSet: true };
  return { mdx: `WITH MEMBER [Measures].[x] AS ${text} SELECT [Measures].[x] ${rest}`, role, isSet: false };
}

export async function answerOf(engine: Engine, { mdx, role, isSet }: Question): Promise<string> {
  try {
    if (!mdx.startsWith('DRILLTHROUGH')) return resultText(await engine.query(mdx, { role }), isSet);
    const { columns, rows } = await engine.drillthrough(mdx, { role });
    return `${rows.length} × ${columns.length}`;
  } catch (error) {
    if (/^(MDX|ACCESS)_/.test((error as { code?: string }).code ?? '')) return 'refused';
    throw error;
  }
}

function resultText(result: Result, isSet: boolean): string {
  if (isSet) {
    const tuples = result.axes.at(-1)!.tuples.map((tuple) => tuple.map(({ name }) => name).join(' '));
    return listed(tuples, 'tuples');
  }
  const cells = Array.from({ length: result.cellCount }, (_, ordinal) => result.cell(ordinal));
  const texts = cells.map(({ error, formatted }) => (error ? 'a failed cell' : formatted || 'empty'));
  return listed(texts, 'cells');
}

function listed(items: readonly string[], noun: string): string {
  return items.length === 0 || items.length > MOST_LISTED ? `${items.length} ${noun}` : items.join(', ');
}

/** The rows of the tables that ask the sample, with the answer that the page gives for Cubewright. */
export function differencesIn(page: string): { ask: string; answer: string }[] {
  const tables = page.match(/^\| Here \| Question \|.*\n.*\n(\|.*\n)+/gm) ?? [];
  return tables
    .flatMap((table) => table.trimEnd().split('\n').slice(2))
    .map((row) => row.slice(2, -2).split(' | '))
    .map(([, ask, , answer]) => ({ ask: ask!, answer: answer!.replace(/^`(.*)`$/, '$1') }));
}
