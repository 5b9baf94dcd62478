import type { LocalCopyState, RefreshEvent } from '@cubewright/rolap/local-copy';
import type { Log } from './log.ts';
import { type Metrics, outcomeOf } from './metrics.ts';

/** Adds the gauges of the local copies. `states` gives each by the name of its catalog. */
export function gaugeCopies(metrics: Metrics, states: () => [string, LocalCopyState | undefined][]): void {
  const gauge = (name: string, help: string, read: (state: LocalCopyState) => number | undefined): void =>
    metrics.catalogGauge(`local_copy_${name}`, help, () => states().map(([key, state]) => [key, state && read(state)]));
  gauge('age_seconds', 'Since the source was read for the local copy.', ({ asOf }) =>
    asOf === undefined ? undefined : (Date.now() - Date.parse(asOf)) / 1000,
  );
  gauge('bytes', "The size of the local copy's file.", ({ bytes }) => bytes);
  gauge('failing', 'Whether its latest refresh or probe failed.', ({ failure }) => Number(failure !== undefined));
  gauge('cubes_unserved', 'Cubes that read the database in place of the copy.', (state) => unserved(state).length);
}

export function tellRefresh(
  catalog: string | undefined,
  { cause, milliseconds, error }: RefreshEvent,
  { log, metrics }: { readonly log: Log; readonly metrics: Metrics },
): void {
  if (catalog) metrics.refreshes.observe({ catalog, outcome: outcomeOf(error) }, milliseconds / 1000);
  if (error === undefined) log.info({ catalog, cause, milliseconds }, 'The local copy was refreshed');
  else log.error({ catalog, cause, error }, 'The local copy could not be refreshed');
}

export function unserved({ cubes }: LocalCopyState): LocalCopyState['cubes'] {
  return cubes.filter(({ readsFrom }) => readsFrom === 'database');
}
