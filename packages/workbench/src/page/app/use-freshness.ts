// The page asks the server every few seconds how things stand. The answer costs no query, and tells of three things:
// that the data has changed, that the schema or the user's rights have, and that the server is there at all.
import { useEffect, useEffectEvent, useState } from 'react';
import type { JsonStatus, StatusResponse } from '../../api/types.ts';
import { api, errorOf } from '../api/client.ts';
import { useConnection } from '../api/connection.ts';
import { type Offer, readOffer } from './offer.ts';

const POLL_MILLISECONDS = 5000;

/** A connection can die without a word, and would then hold up every later check. */
const PATIENCE_MILLISECONDS = 30_000;

interface Watch {
  readonly offer: Offer;
  readonly catalog: string;
  /** That of the answer on the screen. */
  readonly shown: JsonStatus | undefined;
  readonly onNewOffer: (offer: Offer) => void;
}

export interface Freshness {
  readonly status: JsonStatus | undefined;
  /** Whether the catalog was loaded or flushed after the answer on the screen. */
  readonly hasChanged: boolean;
}

export function useFreshness({ offer, catalog, shown, onNewOffer }: Watch): Freshness {
  const [latest, setLatest] = useState<{ catalog: string; since: string | undefined; response: StatusResponse }>();
  const isSignedOut = useConnection() === 'signed-out';
  const offered = offer.catalogs.find(({ name }) => name === catalog);
  const since = shown?.asOf;

  const check = useEffectEvent(async (signal: AbortSignal) => {
    let isOutdated: boolean;
    try {
      const response = await api.status(offered ? { catalog, since } : {}, signal);
      if (offered) setLatest({ catalog, since, response });
      isOutdated = response.rightsTag !== offer.rightsTag || isNewerSchema(response.status, offered?.status);
    } catch (thrown) {
      isOutdated = offered !== undefined && errorOf(thrown).code === 'REQUEST_UNKNOWN_CATALOG';
    }
    if (isOutdated) onNewOffer(await readOffer(signal, offer.store.edition + 1));
  });

  // Each further 401 would have the browser ask for a password again.
  useEffect(() => (isSignedOut ? undefined : poll((signal) => check(signal))), [isSignedOut]);

  const response = latest?.catalog === catalog ? latest.response : undefined;
  return {
    status: newest([offered?.status, shown, response?.status]),
    hasChanged: response?.hasChanged === true && latest?.since === since,
  };
}

/** Runs one check at a time, while the page is in sight and as soon as it comes back. It gives what stops it. */
function poll(check: (signal: AbortSignal) => Promise<void>): () => void {
  const polling = new AbortController();
  let isChecking = false;

  async function checkNow(): Promise<void> {
    if (isChecking || document.hidden) return;
    isChecking = true;
    // The state of the connection tells of a failure, and the next check tries again.
    await check(AbortSignal.any([polling.signal, AbortSignal.timeout(PATIENCE_MILLISECONDS)])).catch(() => undefined);
    isChecking = false;
  }

  const timer = setInterval(checkNow, POLL_MILLISECONDS);
  document.addEventListener('visibilitychange', checkNow, polling);
  addEventListener('online', checkNow, polling);
  return () => {
    clearInterval(timer);
    polling.abort();
  };
}

/** Workers load the same schema at slightly different times, so a later time counts only if it is served since `then`. */
function isNewerSchema(now: JsonStatus | undefined, then: JsonStatus | undefined): boolean {
  if (now === undefined || then === undefined) return false;
  return now.schemaLoadedAt > then.schemaLoadedAt && now.changedAt >= then.asOf;
}

function newest(statuses: readonly (JsonStatus | undefined)[]): JsonStatus | undefined {
  return statuses
    .filter((status) => status !== undefined)
    .toSorted((one, other) => Date.parse(one.asOf) - Date.parse(other.asOf))
    .at(-1);
}
