import type { TupleList } from '../../sets/tuple-list.ts';
import { ProductSet, type TupleSet } from '../../sets/tuple-set.ts';

/** Changes each listed factor of a set, so that a crossjoin stays a product and a level stays unloaded. */
export function mapLists(set: TupleSet, change: (list: TupleList) => TupleList): TupleSet {
  if (set.kind === 'product') return new ProductSet(set.factors.map((factor) => mapLists(factor, change)));
  return set.kind === 'list' ? change(set) : set;
}
