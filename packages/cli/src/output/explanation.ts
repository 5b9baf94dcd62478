import type { ExplainedStatement, Explanation, PlanNode } from '@cubewright/rolap';
import { printable, printableJson } from '../terminal/printable.ts';
import { ageLine } from './copy-state.ts';
import { counted, digits } from './counts.ts';

const MOST_PARAMETERS = 12;

/** An explanation for people: a summary, the calc trees, and each pass with its statements. */
export function explanationLines(explanation: Explanation): string[] {
  const { cube, cellCount, milliseconds, parts, passes, statements, cache, age } = explanation;
  const lines = [
    `${cube}: ${counted(cellCount, 'cell')} in ${time(milliseconds)}, ${counted(statements.length, 'statement')}`,
    `Segments: ${cache.hits} from the cache, ${cache.rolledUp} rolled up, ${cache.shared} shared, ${cache.loaded} loaded`,
    ...(age ? [ageLine(age)] : []),
  ];
  for (const { kind, name, tree } of parts) {
    lines.push('', kind === 'member' || kind === 'set' ? `${kind.toUpperCase()} ${name}` : name);
    addTree(lines, [tree], '');
  }
  for (const [index, { evaluationMilliseconds, loadMilliseconds }] of passes.entries()) {
    const own = statements.filter(({ pass }) => pass === index + 1);
    const loading = index < passes.length - 1 ? `, loaded in ${time(loadMilliseconds)}` : '';
    lines.push('', `Pass ${index + 1}: evaluated in ${time(evaluationMilliseconds)}${loading}`);
    lines.push(...own.flatMap(statementLines));
  }
  return lines.map(printable);
}

export function explanationJson(explanation: Explanation): string[] {
  return JSON.stringify(explanation, undefined, 2).split('\n').map(printableJson);
}

function addTree(lines: string[], nodes: readonly PlanNode[], indent: string): void {
  for (const [index, node] of nodes.entries()) {
    const isLast = index === nodes.length - 1;
    lines.push(`${indent}${isLast ? '└─' : '├─'} ${node.name}${notesOn(node)}`);
    addTree(lines, node.children, `${indent}${isLast ? '   ' : '│  '}`);
  }
}

function notesOn({ calls = 0, memoHits, sparse }: PlanNode): string {
  const notes: string[] = [];
  if (calls > 1) notes.push(counted(calls, 'call'));
  if (memoHits) notes.push(`${digits(memoHits)} memoised`);
  if (sparse?.tuples !== undefined) {
    notes.push(`sparse: ${digits(sparse.visited)} of ${counted(sparse.tuples, 'tuple')}`);
  } else if (sparse) notes.push(`sparse: ${counted(sparse.visited, 'tuple')}`);
  return notes.length > 0 ? `  (${notes.join(', ')})` : '';
}

function statementLines(statement: ExplainedStatement): string[] {
  const { purpose, rowCount, milliseconds, sql, parameters, aggregate, error } = statement;
  const details = [sql];
  if (parameters.length > 0) {
    const rest = parameters.length > MOST_PARAMETERS ? ` and ${digits(parameters.length - MOST_PARAMETERS)} more` : '';
    details.push(`with ${parameters.slice(0, MOST_PARAMETERS).join(', ')}${rest}`);
  }
  if (aggregate?.table !== undefined) details.push(`from the aggregate table ${aggregate.table}`);
  for (const { table, reason } of aggregate?.rejected ?? []) details.push(`not from ${table}: ${reason}`);
  if (error !== undefined) details.push(`failed: ${error}`);
  return [
    `  ${purpose}: ${counted(rowCount, 'row')} in ${time(milliseconds)}`,
    ...details.map((line) => `    ${line}`),
  ];
}

function time(milliseconds: number): string {
  return `${milliseconds.toFixed(1)} ms`;
}
