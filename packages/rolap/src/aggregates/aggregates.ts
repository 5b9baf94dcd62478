import type { Database } from '@cubewright/dialects';
import type { Grouping } from '../cells/sql/grouping.ts';
import type { CubeModel } from '../cubes/cube-model.ts';
import { type PlainCube, plainCubes } from '../cubes/plain-cube.ts';
import type { AggregateSettings } from '../settings/aggregate-settings.ts';
import type { KeptRows } from '../sql/kept-rows.ts';
import { SqlSession } from '../sql/sql-session.ts';
import type { Star } from '../star/star.ts';
import type { AggregateControl, AggregateTableInfo } from './aggregate-control.ts';
import { type Recognized, recognize } from './recognition/recognize.ts';
import { Router, type RouterOptions } from './routing/router.ts';

export interface AggregatesOptions {
  readonly database: Database;
  readonly settings: AggregateSettings;
  /** Those of the schema that is being served. */
  cubes(): readonly CubeModel[];
}

interface RoutedCache {
  readonly cells: object;
  readonly rows: KeptRows | undefined;
}

/** The aggregate tables of one engine. Nothing is asked of the database until a cube's cells are. */
export class Aggregates implements AggregateControl {
  /** For the tools: hears what each fact statement asks, before it is routed. */
  onGrouping: ((grouping: Grouping) => void) | undefined;
  private readonly offline = new Set<string>();
  private routers = new WeakMap<object, Router>();

  constructor(private readonly options: AggregatesOptions) {}

  get cubes(): PlainCube[] {
    return plainCubes(this.options.cubes());
  }

  /**
   * Undefined while the feature is off. A flush makes new `cells`, for which all is recognised and checked again. Under
   * row filters the tables are those that were recognised for the `unfiltered` cache, but are checked for these rows.
   */
  routerFor(cache: RoutedCache, unfiltered: RoutedCache): Router | undefined {
    const { cells, rows } = cache;
    const { settings } = this.options;
    if (!settings.useAggregates) return undefined;
    if (!this.routers.has(cells)) {
      const router = new Router({
        settings,
        rows,
        recognize: rows ? recognitionsOf(this.routerFor(unfiltered, unfiltered)!) : this.recognize.bind(this),
        isOffline: (table) => this.isOffline(table),
        onGrouping: (grouping) => this.onGrouping?.(grouping),
      });
      this.routers.set(cells, router);
    }
    return this.routers.get(cells);
  }

  async recognize(star: Star, sql: SqlSession): Promise<Recognized> {
    const { cubes } = this;
    // A statement may outlive its schema, when that is reloaded.
    const cube = cubes.find(({ facts }) => facts[0].star === star);
    return cube ? recognize(cube, { ...this.options, cubes, sql }) : { summaries: [], refusals: [] };
  }

  async list({ signal }: { readonly signal?: AbortSignal | undefined } = {}): Promise<AggregateTableInfo[]> {
    const sql = new SqlSession(this.options.database, signal ?? new AbortController().signal);
    const lists = this.cubes.map(async ({ name: cube, facts }) => {
      const { summaries, refusals } = await this.recognize(facts[0].star, sql);
      return [
        ...summaries.map(({ name, rows, options: { origin, unknownColumns } }) => ({
          table: name,
          origin,
          rows,
          unknownColumns,
        })),
        ...refusals.map(({ table, origin, reason }) => ({ table, origin, unknownColumns: [], problem: reason })),
      ].map((info) => ({ cube, ...info, isOnline: !this.isOffline(info.table) }));
    });
    return (await Promise.all(lists)).flat();
  }

  takeOffline(table: string): void {
    this.offline.add(table.toLowerCase());
  }

  bringOnline(table: string): void {
    this.offline.delete(table.toLowerCase());
    this.routers = new WeakMap();
  }

  private isOffline(table: string): boolean {
    return this.offline.has(table.toLowerCase());
  }
}

function recognitionsOf(router: Router): RouterOptions['recognize'] {
  return (star, sql) => router.recognitionOf(star, sql.withRows(undefined));
}
