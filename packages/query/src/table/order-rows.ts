import type { CellValue } from '@cubewright/udf-sdk';
import type { SortKey } from '../compile/compile-select.ts';
import type { ReadRow } from './read-rows.ts';

/** Empty values come last either way, and rows that tie keep the cube's order. */
export function inOrder(rows: readonly ReadRow[], keys: readonly SortKey[], locale = 'en'): readonly ReadRow[] {
  if (keys.length === 0) return rows;
  const collator = new Intl.Collator(locale, { numeric: true });
  const compare = (a: CellValue, b: CellValue): number =>
    typeof a === 'string' || typeof b === 'string'
      ? collator.compare(String(a), String(b))
      : Number(a) - Number(b) || 0;
  const sortedBy = ({ values, places }: ReadRow, { name }: SortKey): CellValue =>
    values[name] === null ? null : (places.get(name) ?? values[name]!);

  return rows.toSorted((first, second) => {
    for (const key of keys) {
      const [a, b] = [sortedBy(first, key), sortedBy(second, key)];
      const order = a === null || b === null ? Number(a === null) - Number(b === null) : key.sign * compare(a, b);
      if (order !== 0) return order;
    }
    return 0;
  });
}
