import type { AggregateTableInfo } from '@cubewright/rolap';
import type { BuildStep, GeneratedTable, Recommendation, Verification } from '@cubewright/rolap/aggregates';
import { counted, digits } from '../output/counts.ts';
import { describeFailure } from '../terminal/describe-failure.ts';
import { printable, printableLines } from '../terminal/printable.ts';

const MOST_SKIPPED = 5;

export function recommendationLines(recommendation: Recommendation): string[] {
  const { plan, rowsReadBefore, rowsReadAfter, statementCount, servedCount, skipped } = recommendation;
  const lines = skipped.slice(0, MOST_SKIPPED).map(({ error }) => `Skipped: ${describeFailure(error)}`);
  if (skipped.length > MOST_SKIPPED) lines.push(`Skipped ${counted(skipped.length - MOST_SKIPPED, 'more statement')}.`);
  if (plan.tables.length === 0) return [...lines, 'No table within the budget would serve these queries.'];

  const rows = plan.tables.reduce((sum, { estimatedRows = 0 }) => sum + estimatedRows, 0);
  const gain = (rowsReadBefore / Math.max(1, rowsReadAfter)).toFixed(1);
  return [
    ...lines,
    `${counted(plan.tables.length, 'table')} of about ${counted(rows, 'row')} would answer ${servedCount} of ${counted(statementCount, 'fact statement')}.`,
    `The log would read ${counted(rowsReadAfter, 'row')} in place of ${digits(rowsReadBefore)}: ${gain} times fewer.`,
  ];
}

export function stepLine({ position, total, table, source = 'the facts', replaces, rows }: BuildStep): string {
  const head = `[${position}/${total}] ${table}`;
  return rows === undefined
    ? `${head}: ${replaces ? 'replace' : 'create'} from ${source}`
    : `${head}: ${counted(rows, 'row')}`;
}

export function verificationLines({ cube, table, groupCount, differenceCount, examples }: Verification): string[] {
  const groups = counted(groupCount, 'group');
  const verdict = differenceCount === 0 ? `agrees in ${groups}` : `DIFFERS in ${digits(differenceCount)} of ${groups}`;
  return [`${table} (${cube}) ${verdict}`, ...examples.map((example) => `  ${example}`)].map(printable);
}

export function listLine({ cube, table, origin, rows = 0, unknownColumns, problem }: AggregateTableInfo): string {
  const unknown = unknownColumns.length > 0 ? `; unknown columns: ${unknownColumns.join(', ')}` : '';
  const state = problem === undefined ? `${counted(rows, 'row')}${unknown}` : `not used. ${problem}`;
  return printable(`${cube}: ${table} (${origin}), ${state}`);
}

export function scriptLines({ cube, kind, create, insert }: GeneratedTable): string[] {
  return [printable(`-- ${cube}, ${kind}`), printableLines(`${create};`), printableLines(`${insert};`), ''];
}
