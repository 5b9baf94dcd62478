import type { Database } from '@cubewright/dialects';
import type { Grouping } from '../cells/sql/grouping.ts';
import type { CubeModel } from '../cubes/cube-model.ts';
import { type PlainCube, plainCubes } from '../cubes/plain-cube.ts';
import type { AggregateSettings } from '../settings/aggregate-settings.ts';
import { SqlSession } from '../sql/sql-session.ts';
import type { Star } from '../star/star.ts';
import type { AggregateControl, AggregateTableInfo } from './aggregate-control.ts';
import { type Recognized, recognize } from './recognition/recognize.ts';
import { Router } from './routing/router.ts';

export interface AggregatesOptions {
  readonly database: Database;
  readonly settings: AggregateSettings;
  /** Those of the schema that is being served. */
  cubes(): readonly CubeModel[];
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

  /** Undefined while the feature is off. A flush makes a new `cache`, for which all is recognised and checked again. */
  routerFor(cache: object): Router | undefined {
    const { settings } = this.options;
    if (!settings.useAggregates) return undefined;
    if (!this.routers.has(cache)) {
      const router = new Router({
        settings,
        recognize: (star, sql) => this.recognize(star, sql),
        isOffline: (table) => this.isOffline(table),
        onGrouping: (grouping) => this.onGrouping?.(grouping),
      });
      this.routers.set(cache, router);
    }
    return this.routers.get(cache);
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
