import { randomUUID } from 'node:crypto';
import type { Readable } from 'node:stream';
import { setTimeout as delay } from 'node:timers/promises';
import type { ClickHouseClient, ClickHouseSettings } from '@clickhouse/client';
import { type Batch, type Connection, type RowColumn, rowBatch } from '../driver/driver.ts';
import type { SqlStatement } from '../statement/select.ts';
import { clickhouseColumn } from './columns.ts';

/** What a caller may override: how joins reach the shards of a cluster. */
const PREFERRED = {
  // Each shard then sees the whole of a joined table, wherever that table lives.
  distributed_product_mode: 'global',
  prefer_global_in_and_join: 1,
};

/** What answers depend on. */
const REQUIRED = {
  // Standard SQL: NULL, rather than zero or empty text, for what a join, a grouping set or an aggregate lacks.
  join_use_nulls: 1,
  group_by_use_nulls: 1,
  aggregate_functions_null_for_empty: 1,
  // A CASE that is rewritten no longer matches its key in a grouping set, and is computed again from the other keys.
  optimize_multiif_to_if: 0,
  join_default_strictness: 'ALL',
  count_distinct_implementation: 'uniqExact',
  prefer_column_name_to_alias: 1,
  precise_float_parsing: 1,
  create_table_empty_primary_key_by_default: 1,
  // Long lists are part of the statement's text.
  max_query_size: 2 ** 30,
  max_ast_elements: 10_000_000,
  max_expanded_ast_elements: 10_000_000,

  default_format: 'JSONCompactEachRowWithNamesAndTypes',
  output_format_json_quote_64bit_integers: 1,
  output_format_json_quote_decimals: 1,
  output_format_json_quote_denormals: 1,
  output_format_json_escape_forward_slashes: 0,
  date_time_output_format: 'iso',
  http_write_exception_in_output_format: 0,
};

const KILL_MILLISECONDS = 5000;

interface Request {
  readonly id: string;
  readonly controller: AbortController;
  body?: Readable;
}

/** HTTP keeps no session, so a connection is only the request that is under way, or that did not end well. */
export class ClickhouseConnection implements Connection {
  readonly #client: ClickHouseClient;
  readonly #settings: ClickHouseSettings;
  #request: Request | undefined;

  constructor(client: ClickHouseClient, settings: Readonly<Record<string, string | number>>) {
    this.#client = client;
    this.#settings = { ...PREFERRED, ...settings, ...REQUIRED } as unknown as ClickHouseSettings;
  }

  async *run({ sql, parameters }: SqlStatement): AsyncGenerator<Batch> {
    const request: Request = { id: randomUUID(), controller: new AbortController() };
    this.#request = request;
    const { stream } = await this.#client.exec({
      query: sql,
      query_id: request.id,
      query_params: Object.fromEntries(parameters.map((value, index) => [`p${index + 1}`, value])),
      clickhouse_settings: this.#settings,
      abort_signal: request.controller.signal,
    });
    request.body = stream;
    yield* readBatches(stream);
    this.#request = undefined;
  }

  async close(): Promise<void> {
    const request = this.#request;
    if (!request) return;
    // A server runs on after its client has gone. The request goes first, so that it cannot arrive after the KILL.
    request.controller.abort();
    request.body?.destroy();
    for (const wait of [0, 100]) {
      await delay(wait);
      await this.#client.command({
        query: `kill query where query_id = '${request.id}'`,
        abort_signal: AbortSignal.timeout(KILL_MILLISECONDS),
      });
    }
  }
}

/** Reads a line of names, a line of types, and a line per row. A statement that fails late ends in its error's text. */
async function* readBatches(body: Readable): AsyncGenerator<Batch> {
  let columns: RowColumn[] | undefined;
  let pending = '';
  try {
    for await (const chunk of body.setEncoding('utf8') as AsyncIterable<string>) {
      pending += chunk;
      const end = pending.lastIndexOf('\n');
      const lines = end < 0 ? undefined : parseLines(pending.slice(0, end));
      if (!lines || (!columns && lines.length < 2)) continue;
      pending = pending.slice(end + 1);
      if (!columns) {
        const [names, types] = lines.splice(0, 2) as string[][];
        columns = names!.map((name, index) => clickhouseColumn(name, types![index]!));
      }
      yield rowBatch(columns, lines);
    }
  } catch (error) {
    throw reportedIn(pending) ?? error;
  }
  if (pending.trim()) throw reportedIn(pending) ?? new Error('The answer is not in the format that was asked for.');
  if (!columns) yield rowBatch([], []);
}

function parseLines(text: string): unknown[][] | undefined {
  try {
    return JSON.parse(`[${text.replaceAll('\n', ',')}]`);
  } catch {
    return undefined;
  }
}

function reportedIn(text: string): Error | undefined {
  const message = /^Code: \d+\..*/m.exec(text)?.[0];
  return message === undefined ? undefined : new Error(message);
}
