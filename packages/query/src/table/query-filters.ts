// The filters of a query without MDX, in words for a file.

import { filterNote } from '../layout/annotate.ts';
import type { SheetNote } from '../layout/sheet.ts';
import type { Filter, SelectQuery } from '../model/select-query.ts';

/** The words before the value of each key, in the order of a sentence. */
const WORDS: Readonly<Record<Exclude<keyof Filter, 'field'>, string>> = {
  in: '',
  notIn: 'not ',
  contains: 'contains ',
  startsWith: 'starts with ',
  endsWith: 'ends with ',
  from: 'from ',
  to: 'to ',
  range: '',
  measure: '',
  gt: '> ',
  gte: '≥ ',
  lt: '< ',
  lte: '≤ ',
  eq: '= ',
  ne: '≠ ',
  top: 'top ',
  bottom: 'bottom ',
  by: 'by ',
};

export function queryFilterNotes({ filters = [], by = [] }: SelectQuery): SheetNote[] {
  const ranked = by.flatMap((each) => (typeof each !== 'string' && (each.top ?? each.bottom) ? [each] : []));
  const texts = new Map<string, string>();
  for (const filter of [...filters, ...ranked] as Filter[]) {
    const field = filter.field ?? 'rows';
    texts.set(field, [texts.get(field), inWords(filter)].filter(Boolean).join('; '));
  }
  return Array.from(texts, ([field, text]) => filterNote({ field, text }));
}

function inWords(filter: Filter): string {
  const phrases = Object.entries(WORDS).flatMap(([key, words]) => {
    const value = filter[key as keyof Filter];
    return value === undefined ? [] : words + ([value].flat().join(', ') || '(none)');
  });
  return phrases.join(' ');
}
