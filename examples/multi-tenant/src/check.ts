// Asks the application as several callers, and fails unless each sees only what is theirs.
import { deepStrictEqual } from 'node:assert';
import { startApp } from './app.ts';
import { tokenFor } from './issuer.ts';

const app = await startApp(0);

async function ask(path: string, organisation: string | undefined): Promise<Response> {
  return fetch(app.url + path, { headers: { authorization: `Bearer ${await tokenFor('ada', organisation)}` } });
}

/** The texts of the chart below its title, or the status of the refusal. */
async function chartOf(organisation: string | undefined): Promise<string[] | number> {
  const response = await ask('/chart.svg', organisation);
  const texts = Array.from((await response.text()).matchAll(/>([^<]+)<\/text>/g), ([, text]) => text!);
  return response.ok ? texts.slice(1) : response.status;
}

async function findsLinden(organisation: string): Promise<boolean> {
  const response = await ask('/olap/api/v1/members?cube=Orders&hierarchy=[Customer]&search=lind', organisation);
  return (await response.text()).includes('Linden');
}

try {
  deepStrictEqual(await chartOf('acme'), ['Birch &amp; Sons', '300 (75%)', 'Harbour Cafe', '100 (25%)']);
  deepStrictEqual(await chartOf('globex'), ['Mill Garage', '2100 (70%)', 'Linden School', '900 (30%)']);
  deepStrictEqual(await chartOf('newcomer'), []);
  deepStrictEqual(await chartOf(undefined), 403);
  deepStrictEqual([await findsLinden('globex'), await findsLinden('acme')], [true, false]);
  console.log('Each tenant sees its own chart.');
} finally {
  await app.close();
}
