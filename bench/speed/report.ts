import { cpus, totalmem } from 'node:os';
import type { Comparison, Outcome } from './compare.ts';
import type { Check } from './scaling.ts';
import { geometricMean } from './timing.ts';

export function figure(number: number): string {
  return number.toLocaleString('en-US', { maximumFractionDigits: number < 10 ? 1 : 0 });
}

export function comparisonReport({ comparisons, copy }: Outcome, size: number): string {
  const mean = (ratio: (each: Comparison) => number): string => `${geometricMean(comparisons.map(ratio)).toFixed(2)}×`;
  const head = [
    'Query',
    'Cells',
    'Plain SQL',
    'Mondrian cold',
    'Cubewright cold',
    'Cold with a local copy',
    'Plain SQL on DuckDB',
    'Cold on DuckDB',
    'Mondrian warm',
    'Cubewright warm',
  ];
  const rows = comparisons.map(({ name, cellCount, sql, mondrian, cubewright, withCopy, sqlOnDuckdb, onDuckdb }) => [
    name,
    ...[cellCount, sql, mondrian.cold, cubewright.cold, withCopy.cold, sqlOnDuckdb, onDuckdb.cold].map(figure),
    ...[mondrian.warm, cubewright.warm].map(figure),
  ]);
  const copiedRows = copy.tables.reduce((sum, { rowCount }) => sum + rowCount, 0);
  const losses = comparisons.filter(
    ({ mondrian, cubewright }) => cubewright.cold > mondrian.cold || cubewright.warm > mondrian.warm,
  );
  return [
    `Milliseconds, with ${figure(size)} sales, on ${machine()}.`,
    table(head, rows),
    `By geometric mean, Cubewright is ${mean((each) => each.mondrian.cold / each.cubewright.cold)} as fast as Mondrian cold, ` +
      `${mean((each) => each.mondrian.warm / each.cubewright.warm)} warm, and ` +
      `${mean((each) => each.mondrian.cold / each.onDuckdb.cold)} cold once it moves to DuckDB.\n` +
      `Cold, it takes ${mean((each) => each.cubewright.cold / each.sql)} the time of the plain SQL. ` +
      (losses.length > 0
        ? `It is slower than Mondrian on: ${losses.map(({ name }) => name).join(', ')}.`
        : 'It is slower than Mondrian on no query.'),
    `The local copy took ${figure(copy.milliseconds / 1000)} s to make from PostgreSQL, for ${figure(copiedRows)} rows, and is ` +
      `${figure(copy.bytes / 1e6)} MB. With it, Cubewright is ${mean((each) => each.mondrian.cold / each.withCopy.cold)} as fast as Mondrian cold,\n` +
      `and takes ${mean((each) => each.withCopy.cold / each.sqlOnDuckdb)} the time of the plain SQL on DuckDB.`,
    '![The cold time of each query for plain SQL, Mondrian and Cubewright](performance.svg)',
  ].join('\n\n');
}

export function scalingReport(checks: readonly Check[], size: number): string {
  const rows = checks.map(({ goal, measured, isMet }) => [goal, measured, isMet ? 'yes' : '**no**']);
  return `With ${figure(size)} sales in DuckDB, on ${machine()}.\n\n${table(['Goal', 'Measured', 'Met'], rows)}`;
}

function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const rule = rows[0]!.map((cell) => (/^[\d,.]+$/.test(cell) ? '---:' : '---'));
  return [head, rule, ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

function machine(): string {
  return `${cpus().length} cores (${cpus()[0]?.model}), ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.versions.node}`;
}
