import { MdxError, type MdxErrorCode } from '@cubewright/mdx-parser';
import type { SheetOptions } from '../layout/sheet.ts';
import type { SelectQuery } from '../model/select-query.ts';
import type { Table } from '../table/table.ts';
import type { Selector } from './cube-types.ts';

export interface ClientOptions {
  /** Where the server is, or where it is mounted: `https://bi.example/olap`, or in a page `/olap`. */
  readonly url: string;
  /** Needed if the server has several. */
  readonly catalog?: string | undefined;
  /** Asked before each request, so that a token can be renewed. */
  readonly headers?: (() => Record<string, string> | Promise<Record<string, string>>) | undefined;
}

export interface CallOptions {
  readonly signal?: AbortSignal | undefined;
  readonly locale?: string | undefined;
}

export interface Client extends Selector<CallOptions> {
  /** The same rows as a file. */
  download(query: SelectQuery, format: 'csv' | 'xlsx', options?: CallOptions & SheetOptions): Promise<Blob>;
}

/** Calls `POST /api/v1/select`. A refusal is thrown as an `MdxError` with the server's code and suggestions. */
export function createClient({ url, catalog, headers }: ClientOptions): Client {
  async function post(body: object, { signal, locale }: CallOptions = {}): Promise<Response> {
    const response = await fetch(`${url.replace(/\/$/, '')}/api/v1/select`, {
      method: 'POST',
      signal,
      headers: { 'content-type': 'application/json', ...(await headers?.()) },
      body: JSON.stringify({ ...body, catalog, locale }),
    });
    if (response.ok) return response;
    throw await refusalIn(response);
  }
  return {
    select: async (query, options) => (await (await post(query, options)).json()) as Table,
    download: async (query, format, options) =>
      (await post({ ...query, format, annotate: options?.annotate }, options)).blob(),
  };
}

async function refusalIn(response: Response): Promise<Error> {
  const body = (await response.json().catch(() => undefined)) as
    | { error?: { code: MdxErrorCode; message: string; suggestions?: string[] } }
    | undefined;
  if (body?.error === undefined) return new Error(`The server answered HTTP ${response.status}.`);
  const { code, message, suggestions } = body.error;
  return new MdxError({ code, message, suggestions });
}
