import type {
  CatalogsResponse,
  CubeResponse,
  DrillthroughResponse,
  FindResponse,
  FunctionsResponse,
  JsonError,
  JsonSavedView,
  MembersResponse,
  QueryResponse,
  RefreshResponse,
  StatusResponse,
  ViewResponse,
  ViewsResponse,
} from '../../api/types.ts';
import { locale } from './locale.ts';
import { ApiError, fetchJson } from './transport.ts';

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
  readonly rowset?: number | undefined;
  readonly summary?: boolean;
}

interface ViewContent extends Pick<JsonSavedView, 'name' | 'sharing'> {
  readonly view: object;
}

/** An amount in dollars must not read as euros because the browser is German. */
const FORMATS = { locale, keepCurrency: true };

export const api = {
  catalogs: (signal: AbortSignal): Promise<CatalogsResponse> => get('catalogs', { locale }, signal),
  cube: ({ catalog, cube }: CubeName, signal?: AbortSignal): Promise<CubeResponse> =>
    get('cube', { catalog, cube, locale }, signal),
  functions: (catalog: string, signal: AbortSignal): Promise<FunctionsResponse> =>
    get('functions', { catalog }, signal),
  members: (request: MembersRequest, signal?: AbortSignal): Promise<MembersResponse> =>
    get('members', { ...request, locale }, signal),
  find: (request: CubeName & { names: readonly string[] }, signal: AbortSignal): Promise<FindResponse> =>
    post('find', { ...request, locale }, signal),
  query,
  drillthrough: (request: DrillthroughRequest, signal?: AbortSignal): Promise<DrillthroughResponse> =>
    post('drillthrough', { ...request, ...FORMATS }, signal),
  status: (request: { catalog?: string; since?: string }, signal?: AbortSignal): Promise<StatusResponse> =>
    get('status', request, signal),
  refresh: ({ catalog, cube }: CubeName): Promise<RefreshResponse> => post('refresh', { catalog, cube }),
  views: (signal: AbortSignal): Promise<ViewsResponse> => get('views', {}, signal),
  view: (id: string, signal?: AbortSignal): Promise<ViewResponse> => get('view', { id }, signal),
  addView: (content: ViewContent): Promise<JsonSavedView> => post('views/add', content),
  changeView: (changes: { id: string } & Partial<ViewContent>): Promise<JsonSavedView> => post('views/change', changes),
  deleteView: (id: string): Promise<unknown> => post('views/delete', { id }),
  signOut: (url: string): Promise<{ location: string }> => fetchJson(url, { method: 'POST' }),
};

/** The permission to see SQL may have been taken away since the page last asked, and the cells do not need it. */
async function query(request: Statement & { explain: boolean }, signal: AbortSignal): Promise<QueryResponse> {
  try {
    return await post('query', { ...request, ...FORMATS }, signal);
  } catch (thrown) {
    if (!request.explain || errorOf(thrown).code !== 'ACCESS_SQL_DENIED') throw thrown;
    return query({ ...request, explain: false }, signal);
  }
}

export function errorOf(thrown: unknown): JsonError {
  if (thrown instanceof ApiError) return thrown.detail;
  return { code: 'PAGE_ERROR', message: thrown instanceof Error ? thrown.message : String(thrown) };
}

function get<T>(route: string, fields: object, signal: AbortSignal | undefined): Promise<T> {
  const given = Object.entries(fields).filter(([, value]) => value !== undefined);
  return fetchJson(`api/v1/${route}?${new URLSearchParams(given)}`, { signal });
}

function post<T>(route: string, body: object, signal?: AbortSignal): Promise<T> {
  return fetchJson(`api/v1/${route}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
    signal,
  });
}
