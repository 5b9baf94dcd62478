import type { ColumnInfo, ColumnType } from '@cubewright/dialects';
import type { PlainCube } from '../../cubes/plain-cube.ts';
import type { Content, Holding } from '../summary.ts';
import { anyOf, type Meaning, meaningsFor } from './meanings.ts';
import type { Rules } from './rules.ts';

/**
 * Tells what columns hold from their names. It weighs all the cubes over the same facts, as the table may have been made
 * for any of them, and leaves a column unknown that may mean two things.
 */
export function matchByRules(columns: readonly ColumnInfo[], cubes: readonly PlainCube[], rules: Rules): Holding[] {
  const all = meaningsFor(cubes, rules);
  const isIgnored = anyOf(rules.ignored, {});
  const options = columns
    .filter(({ name }) => !isIgnored(name))
    .map((column) => ({ column: column.name, meanings: bestMeanings(column, all) }));

  const present = new Set(options.flatMap(({ meanings }) => meanings.map(({ lineage }) => lineage)));
  return options.flatMap(({ column, meanings }) => {
    const rooted = meanings.filter(({ ancestors }) => ancestors.every((lineage) => present.has(lineage)));
    return new Set(rooted.map(({ lineage }) => lineage)).size === 1 ? [{ ...rooted[0]!.content, column }] : [];
  });
}

function bestMeanings({ name, type }: ColumnInfo, all: readonly Meaning[]): Meaning[] {
  const matching = all.filter(({ matches, content }) => matches(name) && canHold(type, content));
  const best = Math.min(...matching.map(({ rank }) => rank));
  return matching.filter(({ rank }) => rank === best);
}

function canHold(type: ColumnType, content: Content): boolean {
  const aggregator = content.kind === 'part' ? content.aggregator : undefined;
  if (content.kind === 'key' || aggregator === 'min' || aggregator === 'max') return true;
  return type === 'decimal' || type === 'float' || (type === 'integer' && aggregator !== 'avg');
}
