import type { CoordinateSpace } from '../members/member-lookup.ts';
import type { SharedLoad } from '../sql/shared-load.ts';
import type { CubeBinding } from '../star/binding.ts';
import { Verdicts } from './planning/assumptions.ts';
import type { Scan } from './planning/scan.ts';
import type { Ranking } from './ranking/ranking.ts';
import type { ListPlaces } from './reading/list-places.ts';
import type { Block } from './rollup/block.ts';
import { CellCache } from './segments/cell-cache.ts';

/** A fact statement that is running. */
export interface Flight {
  readonly scans: readonly Scan[];
  readonly load: SharedLoad<ReadonlyMap<Scan, Block>>;
}

/** What the statements on one cube share of its cells, for one generation of the cache. */
export class CellStore {
  readonly cache = new CellCache();
  readonly rankings = new Map<string, Ranking>();
  readonly flights = new Set<Flight>();
  readonly places = new WeakMap<object, ListPlaces | null>();

  constructor(
    readonly binding: CubeBinding,
    readonly space: CoordinateSpace,
    readonly verdicts = new Verdicts(),
  ) {}
}
