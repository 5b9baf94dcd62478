import type { CatalogStatus } from '@cubewright/workbench';
import { describeFailure } from '../basics/describe-failure.ts';
import { configError } from '../basics/errors.ts';
import type { CatalogSource } from '../plan/catalog-source.ts';
import type { CacheConfig } from '../plan/server-config.ts';
import { type CatalogServices, type LiveCatalog, openUnlessSame } from './live-catalog.ts';

/** A catalog as one deployment serves it. */
export interface ServedCatalog extends Pick<CatalogSource, 'roles' | 'hasRoleProviders'> {
  readonly name: string;
  readonly isNamedBySchema: boolean;
  readonly live: LiveCatalog;
  /** What may be older than the plan: only its `engine`, or also the `roles` and role providers that it has here. */
  readonly outdated?: 'engine' | 'roles';
  readonly failure?: ReloadFailure | undefined;
}

export interface ReloadFailure {
  /** Of the first attempt that failed since the last that worked. */
  readonly since: Date;
  readonly error: unknown;
}

export interface OpenedCatalogs {
  readonly catalogs: readonly ServedCatalog[];
  readonly errors: readonly unknown[];
}

/** Opens each catalog on its own. One that fails is served as it was before, or not at all if it is new. */
export async function openCatalogs(
  sources: readonly CatalogSource[],
  cache: CacheConfig | undefined,
  previous: readonly ServedCatalog[],
  services: CatalogServices,
): Promise<OpenedCatalogs> {
  async function open(source: CatalogSource): Promise<OpenedCatalogs> {
    const { roles, hasRoleProviders } = source;
    const isNamedBySchema = source.name === undefined;
    const before = previous.find((served) => (isNamedBySchema ? served.isNamedBySchema : served.name === source.name));
    try {
      if (source.copyPath && sources.find(({ copyPath }) => copyPath === source.copyPath) !== source) {
        throw configError('CONFIG_INVALID', `Two catalogs have the local copy ${source.copyPath}. Give each its own.`);
      }
      const live = await openUnlessSame(source, cache, before?.live, services);
      return { catalogs: [{ name: live.name, isNamedBySchema, live, roles, hasRoleProviders }], errors: [] };
    } catch (error) {
      if (before === undefined) return { catalogs: [], errors: [error] };
      const outdated = hasRoleProviders && !before.hasRoleProviders ? 'roles' : 'engine';
      // Roles that were taken away may have made room for a `defaultRole` that only the new schema has.
      return { catalogs: [{ ...failed(before, error), outdated, roles: roles ?? before.roles }], errors: [error] };
    }
  }

  const outcomes = await Promise.all(sources.map(open));
  return { catalogs: outcomes.flatMap(({ catalogs }) => catalogs), errors: outcomes.flatMap(({ errors }) => errors) };
}

export function failed(served: ServedCatalog, error: unknown): ServedCatalog {
  return { ...served, outdated: 'roles', failure: { since: served.failure?.since ?? new Date(), error } };
}

export function statusOf({ live, failure }: ServedCatalog): CatalogStatus {
  const copy = live.copyState();
  const { schemaLoadedAt, dataLoadedAt, flushedAt, swappedAt, refreshes, servedAt = dataLoadedAt } = live;
  const changedAt = flushedAt ?? servedAt;
  return {
    schemaLoadedAt,
    dataLoadedAt,
    flushedAt,
    refreshedAt: (cube) => refreshes.get(cube) ?? refreshes.get(undefined),
    changedAt: swappedAt && swappedAt > changedAt ? swappedAt : changedAt,
    failure: failure && { since: failure.since, reason: describeFailure(failure.error) },
    doubts: live.opened.doubts,
    localCopy: copy,
  };
}
