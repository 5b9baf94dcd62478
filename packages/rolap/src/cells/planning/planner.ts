// Reading the facts costs more than returning rows, so requests share a scan where that is cheaper. Revenue by year and
// Revenue by country become one scan by year and country, and both are rolled up from it. A distinct count cannot be
// rolled up, so each of its grains is a grouping set; and statements that differ only in a filter become one.

import type { CellSettings } from '../../settings/cell-settings.ts';
import type { StarTable } from '../../star/star.ts';
import { skippableTables } from '../sql/joins.ts';
import { type Assumption, uniqueJoin, type Verdicts } from './assumptions.ts';
import type { Estimator } from './estimate.ts';
import { crossesBridge, mergeScans, type Scan, scanFor } from './scan.ts';
import type { SegmentRequest } from './segment-request.ts';
import { conditionsToServe } from './serves.ts';

/** Databases limit the grouping sets and the columns of a statement. */
const MAX_GROUPING_SETS = 64;
const MAX_AGGREGATES = 128;

/** One SQL statement. Its scans share their constraints, tables and parts, and differ in their levels or filters. */
export interface FactQuery {
  /** A row of scans for each combination of filters, with a scan for each grouping set. */
  readonly scans: readonly (readonly Scan[])[];
  readonly serves: readonly Serving[];
  /** Given when the facts are grouped first: the tables that are joined only after that. */
  readonly deferred?: ReadonlySet<StarTable> | undefined;
}

/** The keys of a smaller table are checked in no time. */
const LARGE_TABLE = 5000;

/** A request, the scan that it is rolled up from, and what that relies on. */
export interface Serving {
  readonly request: SegmentRequest;
  readonly scan: Scan;
  readonly assumptions: readonly Assumption[];
}

/** Requests of the same filters that will share a statement. */
interface Cluster {
  /** Reads what all of them do. */
  readonly scan: Scan;
  /** The levels of each grouping set. Absent where everything is rolled up from the rows of `scan`. */
  readonly sets: readonly Scan['levels'][] | undefined;
  readonly requests: readonly SegmentRequest[];
  readonly cost: number;
}

/** Finds few and cheap statements that serve some requests. */
export class Planner {
  constructor(
    private readonly settings: CellSettings,
    private readonly estimator: Estimator,
    private readonly verdicts: Verdicts,
  ) {}

  /** The requests' own assumptions must not be known to be false. */
  plan(requests: readonly SegmentRequest[]): FactQuery[] {
    const singles = requests.map((request) => this.single(request));
    // Whatever needs a grain of its own comes first, and then the finest, so that the others find them.
    singles.sort((a, b) => Number(b.sets !== undefined) - Number(a.sets !== undefined) || b.cost - a.cost);

    const clustersByFacts = new Map<string, Cluster[]>();
    for (const single of singles) {
      const clusters = clustersByFacts.get(single.scan.factsKey) ?? [];
      clustersByFacts.set(single.scan.factsKey, clusters);
      this.place(single, clusters);
    }
    const queries = [...clustersByFacts.values()].flat().map((cluster) => this.finish(cluster));
    return this.settings.mergeFilters ? mergeFilters(queries) : queries;
  }

  private single(request: SegmentRequest): Cluster {
    const scan = scanFor(request);
    return this.cluster(scan, request.isExact ? [scan.levels] : undefined, [request]);
  }

  private cluster(scan: Scan, sets: Cluster['sets'], requests: readonly SegmentRequest[]): Cluster {
    let cost = this.estimator.readingCost(scan);
    for (const each of scansOf({ scan, sets })) cost += this.estimator.rowsCost(each);
    return { scan, sets, requests, cost };
  }

  /** Adds a request to the cluster that it makes dearer by least, unless it is cheaper alone. */
  private place(single: Cluster, clusters: Cluster[]): void {
    const options = clusters.flatMap((cluster, index) => {
      const merged = this.merge(cluster, single);
      return merged === undefined ? [] : [{ index, merged, extra: merged.cost - cluster.cost }];
    });
    const best = options
      .filter(({ extra }) => extra <= single.cost)
      .sort((a, b) => a.extra - b.extra)
      .find(({ index, merged }) => {
        const affected = keepsServing(clusters[index]!.scan, merged.scan) ? single : merged;
        return this.servings(affected, scansOf(merged)) !== undefined;
      });
    if (best === undefined) clusters.push(single);
    else clusters[best.index] = best.merged;
  }

  private merge(cluster: Cluster, single: Cluster): Cluster | undefined {
    const { sets } = cluster;
    const requests = [...cluster.requests, ...single.requests];
    if (single.sets === undefined ? !this.settings.mergeGrains : !this.settings.groupingSets) return undefined;
    const scan = mergeScans(cluster.scan, single.scan);
    if (sets === undefined) return this.cluster(scan, undefined, requests);

    // Counting distinct values is dear, so additive cells come along only where they add no work.
    if (single.sets === undefined) {
      const rider = { ...cluster.scan, parts: scan.parts };
      return scan.parts.some((part) => part.kind === 'values') ? undefined : this.cluster(rider, sets, requests);
    }
    return sets.length < MAX_GROUPING_SETS ? this.cluster(scan, [...sets, ...single.sets], requests) : undefined;
  }

  /** Undefined unless the scans serve every request of the cluster. */
  private servings(cluster: Cluster, scans: readonly Scan[]): Serving[] | undefined {
    const servings: Serving[] = [];
    for (const request of cluster.requests) {
      const serving = firstServing(scans, request, this.verdicts);
      if (serving === undefined) return undefined;
      servings.push(serving);
    }
    return servings;
  }

  private finish(cluster: Cluster): FactQuery {
    const { scan } = cluster;
    const skippable = this.settings.eliminateJoins ? skippableTables(scan) : [];
    const skipped = new Set(skippable.filter((table) => this.isWorthSkipping(scan, table)));
    const scans = scansOf({ ...cluster, scan: { ...scan, skipped } });
    const serves = this.servings(cluster, scans)!;
    return { scans: [scans.filter((each) => serves.some((serving) => serving.scan === each))], serves };
  }

  /** A join is left out only once its keys are checked, and to check a large table costs more than to join a few facts. */
  private isWorthSkipping(scan: Scan, table: StarTable): boolean {
    const assumption = uniqueJoin(scan.facts, table);
    if (!this.verdicts.mayHold([assumption])) return false;
    const rows = this.estimator.tableRows(table) ?? 0;
    return rows < LARGE_TABLE || this.verdicts.isSettled(assumption) || (this.estimator.factsIn(scan) ?? rows) >= rows;
  }
}

/** The first of some scans that serves a request on assumptions that may hold. */
export function firstServing(scans: readonly Scan[], request: SegmentRequest, verdicts: Verdicts): Serving | undefined {
  for (const scan of scans) {
    const assumptions = conditionsToServe(scan, request);
    if (assumptions !== undefined && verdicts.mayHold(assumptions)) return { request, scan, assumptions };
  }
  return undefined;
}

/** Whether a merged scan is sure to serve what it did before, as it is when it joins and bounds nothing new. */
function keepsServing(before: Scan, after: Scan): boolean {
  const { constraints, tables } = before;
  const isBoundAlike = [...constraints].every(([hierarchy, range]) => after.constraints.get(hierarchy) === range);
  return isBoundAlike && after.tables.size === tables.size;
}

function scansOf({ scan, sets }: Pick<Cluster, 'scan' | 'sets'>): Scan[] {
  return sets?.map((levels) => ({ ...scan, levels })) ?? [scan];
}

/** Joins the statements that differ in nothing but the tuples of their filters. */
function mergeFilters(queries: readonly FactQuery[]): FactQuery[] {
  const merged: FactQuery[] = [];
  const latest = new Map<string, number>();
  for (const query of queries) {
    const scans = query.scans[0]!;
    const shape = shapeOf(scans);
    // A filter beyond a bridge decides which rows there are, and so cannot be left to an aggregate.
    const index = crossesBridge(scans[0]!) ? undefined : latest.get(shape);
    const earlier = index === undefined ? undefined : merged[index]!;
    if (earlier === undefined || (earlier.scans.length + 1) * (scans[0]!.parts.length + 1) > MAX_AGGREGATES) {
      latest.set(shape, merged.push(query) - 1);
    } else {
      merged[index!] = { scans: [...earlier.scans, scans], serves: [...earlier.serves, ...query.serves] };
    }
  }
  return merged;
}

function shapeOf(scans: readonly Scan[]): string {
  const { facts, constraints, tables, required, skipped, parts, filters } = scans[0]!;
  const ids = (elements: Iterable<{ readonly id: number }>): number[] => Array.from(elements, ({ id }) => id).sort();
  return JSON.stringify([
    facts.name,
    scans.map((scan) => ids(scan.levels)),
    Array.from(constraints.values(), (range) => range.key),
    parts.map((part) => part.key),
    [tables, required, skipped].map(ids),
    filters.map((filter) => [ids(filter.tables), ids(filter.required)]),
  ]);
}
