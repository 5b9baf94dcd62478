import { createHash } from 'node:crypto';
import type { Star } from '../star/star.ts';
import { lineageOf } from './lineage.ts';
import { type Content, columnName } from './summary.ts';

// A built table describes itself. The name of each column ends in a hash of what it holds, and that of the fact count
// also says who made the table, in which version of this format. So one rename publishes rows and meaning together, and
// a column whose source has changed in the schema is no longer recognised.

export const BUILT_PREFIX = 'cw_agg_';
export const BUILT_VERSION = 1;

const SIGNATURE = /^cubewright_v(\d+)_[0-9a-f]+$/;
const HASH_LENGTH = 12;
const LABEL_LENGTH = 16;

export function hashOf(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, HASH_LENGTH);
}

/** Some text as part of a short name that no database changes. */
export function labelOf(text: string): string {
  return text
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '_')
    .slice(0, LABEL_LENGTH);
}

export function builtColumnName(content: Content, star: Star): string {
  return `${labelFor(content)}_${hashOf(lineageOf(content, star))}`;
}

/** The hash in the name of a built column. What comes before it is only for people. */
export function hashIn(column: string): string {
  return column.slice(-HASH_LENGTH);
}

/** The version of the format, if these are the columns of a table that Cubewright built. */
export function builtVersionOf(columns: readonly { readonly name: string }[]): number | undefined {
  const version = columns.map(({ name }) => SIGNATURE.exec(name)?.[1]).find((each) => each !== undefined);
  return version === undefined ? undefined : Number(version);
}

function labelFor(content: Content): string {
  if (content.kind === 'factCount') return `cubewright_v${BUILT_VERSION}`;
  if (content.kind === 'marker') return `has_${labelOf(content.table.relation.alias)}`;
  const source = labelOf(columnName(content.source) ?? 'sql');
  return `${content.kind === 'key' ? 'by' : labelOf(content.aggregator)}_${source}`;
}
