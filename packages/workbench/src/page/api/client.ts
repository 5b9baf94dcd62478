import type {
  CatalogsResponse,
  CubeResponse,
  DrillthroughResponse,
  FunctionsResponse,
  JsonError,
  MembersResponse,
  QueryResponse,
} from '../../api/types.ts';

class ApiError extends Error {
  constructor(readonly detail: JsonError) {
    super(detail.message);
  }
}

export interface CubeName {
  readonly catalog: string;
  readonly cube: string;
}

interface MembersRequest extends CubeName {
  readonly hierarchy: string;
  readonly parent?: string;
  readonly search?: string;
  readonly offset?: number;
  readonly limit?: number;
}

interface Statement {
  readonly catalog: string;
  readonly mdx: string;
}

export interface DrillthroughRequest extends Statement {
  readonly cell?: number;
  readonly members?: readonly string[];
  readonly maxRows?: number;
}

export const api = {
  catalogs: (signal: AbortSignal): Promise<CatalogsResponse> => get('catalogs', {}, signal),
  cube: ({ catalog, cube }: CubeName, signal?: AbortSignal): Promise<CubeResponse> =>
    get('cube', { catalog, cube }, signal),
  functions: (catalog: string, signal: AbortSignal): Promise<FunctionsResponse> =>
    get('functions', { catalog }, signal),
  members: (request: MembersRequest, signal?: AbortSignal): Promise<MembersResponse> => get('members', request, signal),
  query: (request: Statement & { explain: boolean }, signal: AbortSignal): Promise<QueryResponse> =>
    post('query', request, signal),
  drillthrough: (request: DrillthroughRequest, signal?: AbortSignal): Promise<DrillthroughResponse> =>
    post('drillthrough', request, signal),
};

export function errorOf(thrown: unknown): JsonError {
  if (thrown instanceof ApiError) return thrown.detail;
  return { code: 'PAGE_ERROR', message: thrown instanceof Error ? thrown.message : String(thrown) };
}

function get<T>(route: string, fields: object, signal: AbortSignal | undefined): Promise<T> {
  const given = Object.entries(fields).filter(([, value]) => value !== undefined);
  return call(`${route}?${new URLSearchParams(given)}`, { signal });
}

function post<T>(route: string, body: object, signal: AbortSignal | undefined): Promise<T> {
  return call(route, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
    signal,
  });
}

async function call<T>(path: string, init: RequestInit): Promise<T> {
  // The page's own address may hold a user and password, which `fetch` refuses.
  const url = new URL(`api/v1/${path}`, location.origin + location.pathname);
  const response = await fetch(url, init).catch(() => {
    throw new ApiError({ code: 'NETWORK_ERROR', message: 'The server cannot be reached.' });
  });
  const body = await response.json().catch(() => undefined);
  if (response.ok && body !== undefined) return body;
  const message =
    response.status === 401 ? 'You are not signed in.' : `The server's answer (${response.status}) cannot be read.`;
  throw new ApiError(
    typeof body?.error?.message === 'string' ? body.error : { code: `HTTP_${response.status}`, message },
  );
}
