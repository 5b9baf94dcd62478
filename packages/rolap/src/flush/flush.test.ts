import { beforeEach, describe, expect, test } from 'vitest';
import { useDatabase, watch } from '../../test/fixture.ts';
import { cellsOf, ledgerSchema, loadLedger } from '../../test/ledger.ts';
import type { Flush, Region } from '../index.ts';

const database = useDatabase('SELECT 1');
beforeEach(() => loadLedger(database()));

const at = (tuple: string, cube = 'C') => `SELECT FROM [${cube}] WHERE (${tuple})`;
const cells = (region: Region): Flush => ({ cube: 'C', cells: region });
const GRID = `SELECT {[Measures].[Amount], [Measures].[Units]} * [Time].Members ON 0, [Shop].Members ON 1 FROM C`;
const RYE_Q2 = { crossjoin: ['[Shop].[South].[Rye]', '[Time].[2024].[Q2]'] };

describe('a flush', () => {
  test.each<{ rule: string; flush: Flush; drops: string[]; keeps: string[] }>([
    {
      rule: 'of a member drops it, what is under it and its roll-ups',
      flush: cells('[Time].[2024]'),
      drops: [at('[Time].[2024]'), at('[Time].[2024].[Q1], [Shop].[North]'), at('[Time].[All]'), at('[Shop].[South]')],
      keeps: [at('[Time].[2023]'), at('[Time].[2023].[Q2], [Shop].[North].[Ayr]')],
    },
    {
      rule: 'of a crossjoin keeps what is outside either factor',
      flush: cells(RYE_Q2),
      drops: [at('[Shop].[South].[Rye], [Time].[2024].[Q2]'), at('[Shop].[South], [Time].[2024]')],
      keeps: [at('[Shop].[South].[Rye], [Time].[2024].[Q1]'), at('[Shop].[North].[Ayr], [Time].[2024].[Q2]')],
    },
    {
      rule: 'of a union drops each part',
      flush: cells({ union: [RYE_Q2, '[Time].[2023].[Q1]'] }),
      drops: [at('[Shop].[South], [Time].[2024].[Q2]'), at('[Time].[2023].[Q1], [Shop].[North]')],
      keeps: [at('[Shop].[North], [Time].[2024].[Q2]'), at('[Time].[2023].[Q2]')],
    },
    {
      rule: 'of a range includes both ends',
      flush: cells({ from: '[Time].[2023].[Q2]', to: '[Time].[2024].[Q1]' }),
      drops: [at('[Time].[2023].[Q2]'), at('[Time].[2024].[Q1]'), at('[Time].[2023]')],
      keeps: [at('[Time].[2023].[Q1]'), at('[Time].[2024].[Q2]')],
    },
    {
      rule: 'of an open range runs to the end of the level',
      flush: cells({ from: '[Time].[2024].[Q1]' }),
      drops: [at('[Time].[2024].[Q1]'), at('[Time].[2024].[Q2]')],
      keeps: [at('[Time].[2023]')],
    },
    {
      rule: 'of a measure keeps the others',
      flush: cells({ crossjoin: ['[Measures].[Amount]', '[Time].[2024]'] }),
      drops: [at('[Measures].[Amount], [Time].[2024]')],
      keeps: [at('[Measures].[Units], [Time].[2024]'), at('[Measures].[Amount], [Time].[2023]')],
    },
    {
      rule: 'reaches virtual cubes, and other cubes over the same facts',
      flush: cells('[Shop].[South]'),
      drops: [at('[Shop].[South]', 'Both'), at('[Outlet].[South]', 'Twin'), at('[Time].[2023]', 'Viewed')],
      keeps: [at('[Shop].[North]', 'Both'), at('[Outlet].[North]', 'Twin'), at('[Measures].[Shops]', 'Both')],
    },
    {
      rule: 'looks into a slicer of several members',
      flush: cells('[Time].[2024].[Q2]'),
      drops: ['SELECT FROM C WHERE {[Time].[2023].[Q1], [Time].[2024].[Q2]}'],
      keeps: ['SELECT FROM C WHERE {[Time].[2023].[Q1], [Time].[2024].[Q1]}'],
    },
    { rule: 'of an empty union drops nothing', flush: cells({ union: [] }), drops: [], keeps: [GRID] },
    {
      rule: 'of a hierarchy drops the cells by it, in every cube',
      flush: { members: '[Shop]' },
      drops: [at('[Shop].[North]'), at('[Outlet].[North]', 'Twin')],
      keeps: [at('[Time].[2023]')],
    },
    {
      rule: 'of a cube keeps the cubes over other facts',
      flush: { cube: 'Twin' },
      drops: [at('[Time].[2023]'), at('[Outlet].[North]', 'Twin')],
      keeps: [at('[Measures].[Shops]', 'Shops')],
    },
    { rule: 'of nothing named drops all', flush: {}, drops: [GRID, at('[Measures].[Shops]', 'Shops')], keeps: [] },
  ])('$rule', async ({ flush, drops, keeps }) => {
    for (const mdx of [...drops, ...keeps]) {
      const { engine, sent } = await watch(database(), ledgerSchema());
      await engine.query(GRID);
      const before = await cellsOf(engine, mdx);
      await engine.cache.flush(JSON.parse(JSON.stringify(flush)));
      sent.length = 0;
      expect(await cellsOf(engine, mdx)).toEqual(before);
      expect(
        sent.some(({ sql }) => /sum\(|count\("/i.test(sql)),
        mdx,
      ).toBe(drops.includes(mdx));
    }
  });

  test('of members shows one that was added or renamed', async () => {
    const { engine, values } = await watch(database(), ledgerSchema());
    await values('[Shop].[Town].Members');
    await database().execute(`UPDATE ledger_shop SET region = 'East', town = 'Deal' WHERE id = 3`);
    await engine.cache.flush({ cube: 'Twin', members: 'outlet' });
    expect(await values('[Shop].[Region].Members')).toEqual({ '[Shop].[East]': 4, '[Shop].[North]': 8 });
  });

  test.each([
    { rule: 'added', write: `INSERT INTO ledger VALUES (2025, 'Q1', 1, 5, 1)`, member: '[Time].[2025]', total: 17 },
    { rule: 'removed', write: 'DELETE FROM ledger WHERE yr = 2023', member: '[Time].[2023]', total: 6 },
  ])('may name a member that the write $rule', async ({ write, member, total }) => {
    const { engine } = await watch(database(), ledgerSchema());
    await engine.query(GRID);
    await database().execute(write);
    await engine.cache.flush(cells(member));
    expect(await cellsOf(engine, at('[Time].[All]'))).toEqual([total]);
  });

  test('of a member reaches another that a repeated key gives the same facts', async () => {
    await database().execute(`INSERT INTO ledger_shop VALUES (3, 'North', 'Rye')`);
    const { engine, values } = await watch(database(), ledgerSchema());
    await values('[Shop].[Region].Members');
    await database().execute('UPDATE ledger SET amount = 2 WHERE shop_id = 3');
    await engine.cache.flush(cells('[Shop].[South]'));
    expect(await values('[Shop].[North]')).toEqual({ '[Shop].[North]': 16 });
  });

  test('drops the whole cube when the names cannot be read', async () => {
    let isBroken = false;
    const intercept = () => {
      if (isBroken) throw new Error('The database is away.');
    };
    const { engine } = await watch(database(), ledgerSchema(), { intercept });
    await engine.query(GRID);
    isBroken = true;
    await engine.cache.flush(cells('[Time].[2024]'));
    expect(engine.cache.state().cubes).toEqual([]);
  });

  const deep = Array.from({ length: 40 }).reduce<Region>((inner) => ({ union: [inner] }), '[Time].[2023]');
  test.each<[string, unknown, string, string?]>([
    ['a misspelt field', { cub: 'C' }, 'CONFIG_INVALID_FLUSH', 'cube'],
    ['null', null, 'CONFIG_INVALID_FLUSH'],
    ['a cube that is no name', { cube: 7 }, 'CONFIG_INVALID_FLUSH'],
    ['cells without a cube', { cells: '[Time].[2023]' }, 'CONFIG_INVALID_FLUSH'],
    ['a list for a region', { cube: 'C', cells: ['[Time].[2023]'] }, 'CONFIG_INVALID_FLUSH'],
    ['a region of no kind', cells({}), 'CONFIG_INVALID_FLUSH'],
    ['a region of two kinds', { cube: 'C', cells: { union: [], from: '[Time].[2023]' } }, 'CONFIG_INVALID_FLUSH'],
    ['a union that is no list', { cube: 'C', cells: { union: 'x' } }, 'CONFIG_INVALID_FLUSH'],
    ['a region nested too deep', cells(deep), 'CONFIG_INVALID_FLUSH'],
    ['a range over two levels', cells({ from: '[Time].[2023]', to: '[Time].[2024].[Q1]' }), 'CONFIG_INVALID_FLUSH'],
    ['a range of measures', cells({ from: '[Measures].[Amount]' }), 'CONFIG_INVALID_FLUSH'],
    ['an unknown cube', { cube: 'Twim' }, 'MDX_UNKNOWN_CUBE', '[Twin]'],
    ['an unknown hierarchy', { members: '[Shap]' }, 'MDX_UNKNOWN_HIERARCHY', '[Shop]'],
    ['an unknown member', cells('[Time].[1999]'), 'MDX_UNKNOWN_MEMBER'],
    ['a name that does not parse', cells('[Time].[20'), 'MDX_UNKNOWN_MEMBER'],
  ])('refuses %s, and drops nothing', async (_, flush, code, suggestion) => {
    const { engine } = await watch(database(), ledgerSchema());
    await engine.query(GRID);
    const before = engine.cache.state().cubes[0].segments;
    const suggestions = suggestion ? expect.arrayContaining([suggestion]) : expect.anything();
    await expect(engine.cache.flush(flush as Flush)).rejects.toMatchObject({ code, suggestions });
    expect(engine.cache.state().cubes[0].segments).toEqual(before);
  });
});
