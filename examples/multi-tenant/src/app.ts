import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createClient } from '@cubewright/query';
import { createHandler } from '@cubewright/server';
import { barChart } from './chart.ts';
import { openOrders } from './database.ts';
import { audience, issuer, keySet } from './issuer.ts';

export interface App {
  readonly url: string;
  close(): Promise<void>;
}

export async function startApp(port: number): Promise<App> {
  const olap = await createHandler({
    basePath: '/olap',
    catalogs: { Billing: { schema: await readFile(new URL('../schema.xml', import.meta.url)), database: openOrders } },
    // The token's claim `org` becomes the attribute that the role's row filters read.
    bearer: { issuer, audience, keySet, grants: [{ roles: ['Tenant'], attributes: { tenant: 'org' } }] },
    logLevel: 'error',
  });

  const server = createServer((request, response) => {
    if (request.url !== '/chart.svg') return olap.node(request, response);
    return sendChart(`${url}/olap`, request.headers.authorization ?? '', response);
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  const url: string = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  return { url, close: () => olap.close().finally(() => server.close()) };
}

async function sendChart(url: string, authorization: string, response: ServerResponse): Promise<void> {
  try {
    const chart = await bestCustomers(url, authorization);
    response.writeHead(200, { 'content-type': 'image/svg+xml', 'cache-control': 'no-store' }).end(chart);
  } catch (error) {
    const { code, message } = Object(error);
    response.writeHead(/^ACCESS_/.test(code) ? 403 : 500, { 'content-type': 'text/plain; charset=utf-8' }).end(message);
  }
}

/** It names no tenant, so it cannot name the wrong one. The same code runs in a browser. */
async function bestCustomers(url: string, authorization: string): Promise<string> {
  const { rows } = await createClient({ url, headers: () => ({ authorization }) }).select({
    cube: 'Orders',
    measures: ['Revenue', { measure: 'Revenue', show: 'share', as: 'Share' }],
    by: ['[Customer]'],
    filters: [{ field: '[Date]', from: '2025-01-01', to: '2025-12-31' }],
    order: [{ by: 'Revenue', descending: true }],
    limit: 10,
  });
  const bars = rows.map((row) => ({
    label: String(row.Customer),
    value: Number(row.Revenue),
    share: Number(row.Share),
  }));
  return barChart('Best customers of 2025', bars);
}
