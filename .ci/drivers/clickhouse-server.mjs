// ClickHouse's HTTP interface, as far as the tests use it, over the embedded engine, which cannot listen by itself.
import { readFileSync, writeFileSync } from 'node:fs';
import * as http from 'node:http';
import * as https from 'node:https';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { Session } from 'chdb';

const home = process.argv[2];
const read = (name) => readFileSync(join(home, name), 'utf8').trim();
const credentials = `Basic ${btoa(`cubewright:${read('password')}`)}`;
const connect = () =>
  new Session(join(home, 'data'), { connectionArgs: [`--config-file=${join(home, 'config.xml')}`] });
const ESCAPED = { t: '\t', n: '\n', r: '\r' };
const TLS_HANDSHAKE = 22;

function readUrl(url) {
  const {
    database,
    query_id: id,
    default_format: format = 'TabSeparated',
    ...rest
  } = Object.fromEntries(new URL(url, 'http://localhost').searchParams);
  const parameters = {};
  // The embedded engine makes its own ids, so a statement is known by its comment.
  const settings = [`log_comment = '${id}'`, 'implicit_select = 0'];
  for (const [name, value] of Object.entries(rest)) {
    if (!name.startsWith('param_')) settings.push(`${name} = '${value}'`);
    else parameters[name.slice(6)] = value === '\\N' ? null : value.replace(/\\(.)/g, (_, c) => ESCAPED[c] ?? c);
  }
  return { database, parameters, settings, format };
}

async function* answer(request) {
  if (request.headers.authorization !== credentials) {
    throw new Error('Code: 516. DB::Exception: Authentication failed. (AUTHENTICATION_FAILED)');
  }
  const { database, parameters, settings, format } = readUrl(request.url);
  const sql = (await text(request)).replace(/^kill query where query_id/, "kill query where Settings['log_comment']");
  const session = connect();
  try {
    if (database) await session.queryAsync(`use "${database}"`);
    await session.queryAsync(`set ${settings.join(', ')}`);
    if (!/^\s*select\b/i.test(sql)) yield (await session.queryBindAsync(sql, parameters, { format })).bytes();
    else yield* withOneHeader(session.queryStreamBind(sql, parameters, { format }), format);
  } finally {
    session.close();
  }
}

/** The embedded engine repeats the lines of names and types in each chunk. */
async function* withOneHeader(chunks, format) {
  let header = /^/;
  for await (const chunk of chunks) {
    yield chunk.text().replace(header, '');
    if (format.endsWith('WithNamesAndTypes')) header = /^[^\n]*\n[^\n]*\n/;
  }
}

async function handle(request, response) {
  async function* body() {
    try {
      yield* answer(request);
    } catch (error) {
      if (!response.headersSent) response.statusCode = 500;
      yield `${error.message}\n`;
    }
  }
  // A client may leave at any time.
  await pipeline(body, response).catch(() => undefined);
}

const options = { maxHeaderSize: 2 ** 20 };
const plain = http.createServer(options, handle);
const secure = https.createServer({ ...options, key: read('server.key'), cert: read('server.crt') }, handle);

// The engine lives only while a session is open.
globalThis.engine = connect();
// Its default database takes some names of tables for patterns of files, as a server's does not.
globalThis.engine.query('create database if not exists test');
createServer({ noDelay: true }, (socket) => {
  socket.on('error', () => socket.destroy());
  socket.once('data', (first) => {
    socket.pause().unshift(first);
    (first[0] === TLS_HANDSHAKE ? secure : plain).emit('connection', socket);
    process.nextTick(() => socket.resume());
  });
}).listen(Number(read('port')), '127.0.0.1', () => writeFileSync(join(home, 'ready'), ''));
