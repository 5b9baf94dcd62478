import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../index.ts';
import { PROPERTIES } from './properties.ts';

const page = readFileSync(new URL('../../../../docs/settings.md', import.meta.url), 'utf8');
const rows = [...page.matchAll(/^\| (`\w+`.*) \|$/gm)].map((row) => row[1]!.split(' | '));
const namesIn = (cell) => [...cell.matchAll(/`([^`]+)`/g)].map((match) => match[1]);
const UNITS = { MiB: 2 ** 20, GiB: 2 ** 30 };

function defaultIn(cell) {
  if (cell.startsWith('`')) return JSON.parse(namesIn(cell)[0]);
  const [number, unit] = cell.replaceAll(',', '').split(' ');
  return Number(number) * (UNITS[unit] ?? 1);
}

test('the manual has every setting once, with its default', () => {
  const listed = rows.flatMap(([names, usual]) => namesIn(names).map((name) => [name, defaultIn(usual)]));
  expect(listed.toSorted()).toEqual(Object.entries(DEFAULT_SETTINGS).toSorted());
});

test('the manual has every property of Mondrian that has an effect, with its settings', () => {
  const listed = [...page.matchAll(/^\| `(mondrian\.[\w.]+)` \| (`\w+`(?:, `\w+`)*)(?=[. ])/gm)];
  expect(Object.fromEntries(listed.map(([, name, settings]) => [name, namesIn(settings)]))).toEqual(
    Object.fromEntries([...PROPERTIES].map(([name, { settings }]) => [name, settings])),
  );
});
