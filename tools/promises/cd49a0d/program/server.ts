import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { COMMAND } from './command.js';
import { valuesIn, xmlaRequest } from './engine.js';
import { TOTALS } from './shop.js';

const PASSWORD = 'a password of the fixtures';

export async function serverAnswers(): Promise<object> {
  const server = spawn(COMMAND, ['serve', '--port', '0'], { cwd: 'shop', stdio: ['ignore', 'pipe', 'ignore'] });
  try {
    for await (const line of createInterface(server.stdout)) {
      const origin = /http:\/\/[^/ ]+/.exec(line)?.[0];
      if (origin) return { server: await visit(origin) };
    }
    throw new Error('The server did not start.');
  } finally {
    if (server.kill()) await once(server, 'exit');
  }
}

async function visit(origin: string): Promise<object> {
  const as = (user: string): Record<string, string> => ({ authorization: `Basic ${btoa(`${user}:${PASSWORD}`)}` });
  const send = (user: string, path: string, body?: object): Promise<Response> =>
    fetch(`${origin}${path}`, {
      headers: { ...as(user), 'content-type': 'application/json' },
      ...(body && { method: 'POST', body: JSON.stringify(body) }),
    });
  const json = async (...args: Parameters<typeof send>): Promise<unknown> => (await send(...args)).json();
  const statuses = {
    stranger: (await send('nobody', '/api/v1/catalogs')).status,
    page: (await send('france', '/')).status,
    health: (await fetch(`${origin}/healthz`)).status,
    readiness: (await fetch(`${origin}/readyz`)).status,
    metrics: (await send('operator', '/metrics')).status,
    metricsWithoutPermission: (await send('france', '/metrics')).status,
    flush: (await send('operator', '/admin/flush', { catalog: 'Shop' })).status,
    functions: (await send('france', '/api/v1/functions')).status,
  };
  return {
    statuses,
    catalogs: await json('france', '/api/v1/catalogs'),
    members: await json('france', '/api/v1/members?cube=Sales&hierarchy=[Store]&search=s'),
    query: await json('france', '/api/v1/query', { mdx: TOTALS }),
    drillthrough: await json('france', '/api/v1/drillthrough', { mdx: TOTALS, returns: ['[Time].[Year]'], maxRows: 2 }),
    xmla: valuesIn(await (await fetch(xmlaRequest(`${origin}/xmla`, as('operator')))).text()),
  };
}
