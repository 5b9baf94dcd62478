// Two databases hold the same rows of Acme's, and other rows of other tenants. Acme asks both the same things, in another
// order and among other people's requests, and must get the same bytes.

import { randomUUID } from 'node:crypto';
import { openDatabase } from '@cubewright/dialects';
import { Dice, loadTables, randomModel, randomTenantQuery, toMdx, toSchema, withTenants } from '@cubewright/naive';
import { createEngine } from '@cubewright/rolap';
import { redisSegmentCache } from '@cubewright/rolap/redis';
import { createWorkbenchHandler } from '@cubewright/workbench';
import { createXmlaHandler } from '@cubewright/xmla';
import { expect, onTestFinished, test, vi } from 'vitest';
import { MemoryCache } from '../../rolap/test/ledger.ts';
import { inDatabaseUnderTest } from '../../rolap/test/other-database.ts';
import { ACME_ROWS, loadTenants, tenantSchema, ZENITH_ROWS } from '../../rolap/test/tenants.ts';
import { BROWSING, byJson, byXmla, STATEMENTS } from './tenant-requests.ts';

const { CUBEWRIGHT_TEST_SEEDS: seedCount = 1, CUBEWRIGHT_TEST_REDIS_URL: redisUrl } = process.env;
const SEEDS = Array.from({ length: Number(seedCount) }, (_, index) => index + 1);

/** A tenant's rows. Its customers' ids are those of the others; the rest start at `base`, or refer to anyone's. */
function randomRows(dice, tenant, base) {
  // Only the first database has this tenant, so a calendar that saw its years would differ.
  const year = () => dice.between(2019, 2025) - (tenant === 'ACME' ? 7 : 0);
  const name = () => dice.pick(['Ann', 'Anna', 'Annie', 'Bob', 'Zed', 'Zoey']);
  const staff = dice.list(1, 3, (index) => [base + index, tenant, name() + index, index === 0 ? null : base]);
  const orders = dice.list(2, 12, (index) => [
    ...[base + index, tenant, dice.between(1, 7), dice.pick([1, 11, base, base + 1])],
    ...[`${year()}-0${dice.between(1, 9)}-01`, dice.pick(['web', 'mail', 'phone', null])],
    dice.between(1, 99),
  ]);
  return {
    customer: dice
      .some(1, 4, [4, 5, 6, 7])
      .map((id) => [id, tenant, `${name()}${id}`, `${id}@${tenant}`, dice.between(1, 2)]),
    staff,
    staff_closure: staff.flatMap(([id, , , boss]) => [[id, id, 0], ...(boss ? [[boss, id, 1]] : [])]),
    orders,
    order_line: dice.list(1, 6, (index) => [
      base + index,
      dice.pick(orders)[0],
      dice.between(1, 4),
      dice.between(1, 9),
    ]),
  };
}

function sharedCache() {
  if (!redisUrl) return new MemoryCache();
  const cache = redisSegmentCache({ url: redisUrl, prefix: randomUUID(), timeToLive: 60 });
  onTestFinished(() => cache.close());
  return cache;
}

/** Two engines that share their cells. One has so little room that tenants push each other out. */
async function openWorld(original, schema) {
  const database = await inDatabaseUnderTest(original);
  onTestFinished(() => database.close());
  const segmentCache = sharedCache();
  const statements = [];
  const hooks = { onStatement: (statement) => void statements.push(statement) };
  const engineWith = async (settings, more) => {
    const engine = await createEngine({
      ...{ schema, database, hooks, ...more },
      settings: { useAggregates: true, readAggregates: true, ...settings },
    });
    onTestFinished(() => engine.close());
    return engine;
  };
  const sharing = { segmentCache, databaseId: 'tenants' };
  const engines = [await engineWith({}, sharing), await engineWith({ maxCacheBytes: 60_000 }, sharing)];
  return { engines, statements, freshEngine: engineWith };
}

async function send(engine, user, { path, body, xmla }) {
  const options = { catalogs: { Shop: engine }, identify: () => user };
  const envelope = `<Envelope xmlns="http://schemas.xmlsoap.org/soap/envelope/"><Body>${xmla}</Body></Envelope>`;
  const json = body && { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) };
  const response = await (xmla
    ? createXmlaHandler(options)(new Request('http://localhost/xmla', { method: 'POST', body: envelope }))
    : createWorkbenchHandler(options)(new Request(`http://localhost/api/v1/${path}`, json)));
  return `${response.status} ${await response.text()}`;
}

/** Acme's answers, in the order of the requests. Someone else has often just asked the same, or is asking it now. */
async function answersIn({ engines }, requests, dice) {
  const answers = [];
  for (const index of dice.some(requests.length, requests.length, [...requests.keys()])) {
    const { role = 'Tenant', ...request } = requests[index];
    const tenant = dice.pick(['zenith', 'ACME', ['acme', 'zenith']]);
    const other = dice.pick([{}, { role, attributes: { tenant } }, { role, attributes: { tenant } }]);
    const theirs = dice.chance(0.6) && send(dice.pick(engines), other, request);
    if (dice.chance(0.7)) await theirs;
    answers[index] = await send(dice.pick(engines), { role, attributes: { tenant: 'acme' } }, request);
    await theirs;
  }
  return answers;
}

async function expectSameAnswers(worlds, requests, seed) {
  // XMLA tells when a schema was loaded.
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers());
  const one = await answersIn(worlds[0], requests, new Dice(`one ${seed}`));
  const other = await answersIn(worlds[1], requests, new Dice(`other ${seed}`));
  for (const [index, request] of requests.entries()) expect(other[index], JSON.stringify(request)).toBe(one[index]);
  const failures = one.filter((answer) => !answer.startsWith('200') || answer.includes('Fault>'));
  expect(failures.length / requests.length).toBeLessThan(0.25);
}

test.each(SEEDS)('every route, seed %i', async (seed) => {
  const own = [ACME_ROWS, randomRows(new Dice(`acme ${seed}`), 'acme', 100)];
  const worlds = [];
  for (const tenants of [['zenith', 'ACME'], seed % 2 === 0 ? [] : ['zenith']]) {
    const dice = new Dice(`${tenants} ${seed}`);
    const others = tenants.map((tenant, index) => randomRows(dice, tenant, 200 + 100 * index));
    const database = await loadTenants(await openDatabase('duckdb::memory:'), [...others, ...own, ZENITH_ROWS]);
    worlds.push(await openWorld(database, tenantSchema()));
  }
  await expectSameAnswers(
    worlds,
    [...STATEMENTS.map(byJson), ...STATEMENTS.map((mdx) => byXmla(mdx)), ...BROWSING],
    seed,
  );
  expect(worlds[0].statements.map(({ aggregate }) => aggregate?.table)).toContain('by_tenant');

  // A plan tells what was cached, and so is compared between engines that only Acme has asked.
  const plans = [];
  for (const { freshEngine } of worlds) {
    const engine = await freshEngine({ useAggregates: false });
    const { statements, passes, parts, cache } = await engine.explain(STATEMENTS[seed % 11], {
      role: 'Tenant',
      attributes: { tenant: 'acme' },
    });
    const sent = statements.map(({ sql, parameters, rowCount }) => JSON.stringify([sql, parameters, rowCount]));
    plans.push({ sent: sent.sort(), passCount: passes.length, partCount: parts.length, cache });
  }
  expect(plans[1]).toEqual(plans[0]);
});

test.each(SEEDS)('random queries on a random model, seed %i', async (seed) => {
  const models = ['one', 'other'].map((others) =>
    withTenants(randomModel(seed), { seed, others, attribute: 'tenant' }),
  );
  const worlds = [];
  for (const model of models) {
    const database = await openDatabase('duckdb::memory:');
    await loadTables(database, model);
    worlds.push(await openWorld(database, toSchema(model)));
  }
  const requests = Array.from({ length: 16 }, (_, number) => {
    const query = randomTenantQuery(models[0], `${seed}.${number}`);
    return { role: query.role, ...(number % 2 === 0 ? byJson : byXmla)(toMdx(query)) };
  });
  await expectSameAnswers(worlds, requests, seed);
});
