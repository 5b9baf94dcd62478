// What XML does not know, it ignores with a warning, as Mondrian does. But a role without its `<RowFiltr>` would show
// every row. So whatever may have been meant as a row filter, or as a part of one, is an error.

import type { Finding } from '../problems/collector.ts';
import { suggest } from '../problems/suggest.ts';
import type { XmlElement } from './xml-tree.ts';

/** The elements within which less is forgiven. */
export type Guarded = 'Role' | 'RowFilter';

type Part = Pick<XmlElement, 'name' | 'children'>;

interface Surroundings {
  readonly parent: string;
  /** The names that the parent has. */
  readonly known: readonly string[];
  readonly within: Guarded | undefined;
}

export function isGuarded(name: string): name is Guarded {
  return name === 'Role' || name === 'RowFilter';
}

/** The error for an unknown element or attribute, if to ignore it might show rows that were to be hidden. */
export function lostFilter(part: Part, { parent, known, within }: Surroundings): Finding | undefined {
  const code = 'SCHEMA_ROW_FILTER';
  if (within === 'RowFilter') {
    const message = `<${parent}> has no ${part.name}, and to ignore it might change which rows are kept.`;
    return { code, message, suggestions: suggest(part.name, known) };
  }
  if (!holdsFilter(part, within === 'Role' ? isNearlyFilter : (name) => name.toLowerCase() === 'rowfilter')) {
    return undefined;
  }
  const message = `${part.name} in <${parent}> would be ignored, and every row would show. Write a <RowFilter> directly in the <Role>.`;
  return { code, message, suggestions: suggest(part.name, known) };
}

function isNearlyFilter(name: string): boolean {
  return /filter/i.test(name) || suggest(name, ['RowFilter']).length > 0;
}

function holdsFilter({ name, children }: Part, isFilter: (name: string) => boolean): boolean {
  return isFilter(name) || children.some((child) => holdsFilter(child, isFilter));
}
