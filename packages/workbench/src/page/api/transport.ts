import type { JsonError } from '../../api/types.ts';
import { setConnection } from './connection.ts';

export const UNREACHABLE: JsonError = { code: 'NETWORK_ERROR', message: 'The server cannot be reached.' };

/** What a proxy answers for a server that is down. */
const GATEWAY_STATUSES = [502, 503, 504];

export class ApiError extends Error {
  constructor(readonly detail: JsonError) {
    super(detail.message);
  }
}

/** The page's own address may hold a user and password, which `fetch` refuses and a link must not pass on. */
export function addressOf(path: string): URL {
  return new URL(path, location.origin + location.pathname);
}

/** Gives the JSON of a path beside the page, or throws an `ApiError`. A signal's timeout counts as no answer. */
export async function fetchJson<T>(path: string, init: RequestInit): Promise<T> {
  const response = await fetch(addressOf(path), init).catch(() => undefined);
  const body = await response?.json().catch(() => undefined);
  if (init.signal?.reason?.name !== 'TimeoutError') init.signal?.throwIfAborted();

  const error: JsonError | undefined = typeof body?.error?.message === 'string' ? body.error : undefined;
  if (response === undefined || (error === undefined && GATEWAY_STATUSES.includes(response.status))) {
    setConnection('unreachable');
    throw new ApiError(UNREACHABLE);
  }
  const { ok, status } = response;
  setConnection(status === 401 ? 'signed-out' : 'open');
  if (ok && body !== undefined) return body;
  const message = status === 401 ? 'You are not signed in.' : `The server's answer (${status}) cannot be read.`;
  throw new ApiError(error ?? { code: `HTTP_${status}`, message });
}
