import { openDatabase } from '@cubewright/dialects';
import { Dice, loadTables, randomModel, toSchema } from '@cubewright/naive';
import { createEngine } from '@cubewright/rolap';
import { describe, expect, onTestFinished, test } from 'vitest';
import { FORMULAS, naiveTable } from '../../../test/naive-table.ts';
import { hasNoBrowser, useWorkbench } from '../../../test/use-workbench.ts';
import { eventually } from '../../../test/workbench-page.ts';
import { sortItems } from '../fields/menus.ts';
import { pivotOf } from '../table/pivot.ts';
import { askView } from './ask-view.ts';
import { formulaNameOf, measureNameOf } from './captions.ts';
import { toggleChoice } from './choices.ts';
import { firstView } from './first-view.ts';
import { withFormula } from './formulas.ts';
import { cycleSort, sortKeyAt, toggleExpanded } from './headings.ts';
import { linkTo, openLink } from './link.ts';
import { choiceOf } from './member-names.ts';
import { mended } from './mend.ts';
import { changeMeasure, filterFor, place, remove, swapEdges, toggle, withFilter, withTop } from './place.ts';
import { needsTime, SHOWS } from './shows.ts';
import { isFiltering } from './to-mdx.ts';

const SEEDS = Array.from({ length: Number(process.env.CUBEWRIGHT_TEST_SEEDS ?? 2) }, (_, index) => index + 1);
const HIERARCHIES = ['Shop', 'Time', 'Item', 'Channel'];
const MEASURES = ['Amount', 'Ratings', 'Least', 'Most', 'Rating', 'Buyers'];
/** A larger table is taken back, as the naive evaluator would be slow on it. */
const MOST_CELLS = 300;

const { call, serve, open } = useWorkbench();

/** A random model's sales, under a role for every other seed. */
function salesOf(seed: number) {
  const { cubes, roles, ...model } = randomModel(seed);
  // The evaluator's table knows periods as a table of months has them, and not a calendar's.
  if (model.dimensions.some(({ name, calendar }) => name === 'Time' && calendar)) return salesOf(seed + 1000);
  const { table, links, measures } = cubes.find(({ name }) => name === 'Sales');
  const sales = {
    name: 'Sales',
    table,
    links: links.filter(({ dimension }) => HIERARCHIES.includes(dimension)),
    measures: measures.filter(({ name }) => MEASURES.includes(name)),
  };
  const [grant] = roles
    .flatMap(({ hierarchies }) => hierarchies)
    .filter(({ hierarchy }) => ['Shop', 'Item'].includes(hierarchy));
  // Under the other policies a parent is more than the children that the role sees.
  const role = { name: 'Some', hierarchies: grant ? [{ ...grant, rollupPolicy: 'partial' }] : [] };
  const dimensions = model.dimensions.filter(({ name }) => HIERARCHIES.includes(name));
  const tables = model.tables.filter(({ name }) => dimensions.some((each) => each.table === name));
  return {
    model: { tables, dimensions, cubes: [sales], virtualCubes: [], roles: [role] },
    role: seed % 2 === 0 ? role.name : undefined,
  };
}

async function randomCatalog(seed: number) {
  const { model, role } = salesOf(seed);
  const database = await openDatabase('duckdb::memory:');
  await loadTables(database, model);
  const engine = await createEngine({ schema: toSchema(model), database });
  onTestFinished(async () => {
    await engine.close();
    await database.close();
  });
  return { model, role, options: { catalogs: { Naive: engine }, identify: () => ({ role }) } };
}

const rounded = (value) => (value === null ? null : Number(Number(value).toPrecision(10)) + 0);

/** What each control does to the view, with its arguments left to the dice. */
function clicked(dice: Dice, { view, cube, pivot, members }) {
  const hierarchy = dice.pick(cube.hierarchies.filter(({ name }) => HIERARCHIES.includes(name)));
  const level = dice.pick(hierarchy.levels).uniqueName;
  const item = { hierarchy: hierarchy.uniqueName };
  const measure = dice.pick([...MEASURES.map((name) => `[Measures].[${name}]`), ...view.formulas.map(formulaNameOf)]);
  const fields = [...view.rows, ...view.columns];
  const filter = filterFor(view, hierarchy.uniqueName);
  const filtered = (part) => withFilter(view, { ...filter, ...part });
  const labels = pivot ? [...pivot.rows.positions, ...pivot.columns.positions].flat() : [];
  const parents = labels.filter(({ member, isTotal }) => !member.isLeaf && !isTotal);
  const withOne = (list, change) => () => (list.length === 0 ? view : change(dice.pick(list)));

  function ticked() {
    const own = members[hierarchy.name];
    const candidates = [...own.keys()].filter((index) => !own[index].isAll);
    const ticks = dice.list(1, 3, () => choiceOf(dice.pick(candidates), own)).reduce(toggleChoice, filter);
    return filtered({ ...ticks, exclude: dice.chance(0.5) });
  }

  function ranked(field) {
    const { levels } = cube.hierarchies.find(({ uniqueName }) => uniqueName === field.hierarchy);
    const first = levels.findIndex(({ uniqueName }) => uniqueName === field.levels[0]);
    const { uniqueName, depth } = dice.pick(levels.slice(first));
    const isListed = labels.some((label) => label.hierarchy === field.hierarchy && label.member.depth === depth);
    const top = { count: dice.between(1, 3), bottom: dice.chance(0.3), measure, level: uniqueName };
    return withTop(view, field.hierarchy, top, isListed);
  }

  function sorted(field) {
    let next;
    dice.pick(sortItems(view, cube, field, (changed) => (next = changed))).run();
    return next;
  }

  function dated() {
    const [from, to] = dice
      .list(2, 2, () => `${dice.between(2022, 2025)}-${dice.pick(['01', '03', '07', '10'])}`)
      .sort();
    const dates = { from: dice.chance(0.8) ? `${from}-01` : undefined, to: `${to}-31` };
    return withFilter(view, { ...filterFor(view, '[Time]'), dates });
  }

  const shown = { measure, show: dice.pick(SHOWS) };
  const bound = dice.pick([2, 4, 60, 300]);
  const formula = { name: `Own ${view.formulas.length}`, formula: dice.pick(Object.keys(FORMULAS)) };
  return dice.weighted(
    [4, () => toggle(view, cube, { ...item, level })],
    [3, () => place(view, cube, { item, shelf: dice.pick(['rows', 'columns']), index: dice.between(0, 1) })],
    [2, () => toggle(view, cube, { measure })],
    [4, () => place(view, cube, { item: shown, shelf: 'measures' })],
    [2, withOne(view.measures, (each) => changeMeasure(view, measureNameOf(each), { ...each, show: shown.show }))],
    [3, withOne(view.measures.slice(1), (each) => remove(view, 'measures', measureNameOf(each)))],
    [1, () => withFormula(view, formula)],
    [5, withOne(parents, (label) => toggleExpanded(view, cube, label))],
    [3, withOne(pivot?.columns.positions ?? [], (column) => cycleSort(view, sortKeyAt(view, column)))],
    [2, withOne(fields, sorted)],
    [3, withOne(fields, ranked)],
    [2, withOne(fields, (field) => remove(view, 'rows', field.hierarchy))],
    [4, ticked],
    [1, dated],
    [
      1,
      () =>
        filtered({
          text: { level, test: dice.pick(['contains', 'startsWith', 'endsWith']), text: dice.pick([...'eRs1']) },
        }),
    ],
    [
      2,
      () => filtered({ value: { level, measure, test: dice.pick(['gt', 'lte', 'between']), bound, upper: bound * 4 } }),
    ],
    [5, withOne(view.filters, (each) => remove(view, 'filters', each.hierarchy))],
    [1, () => swapEdges(view)],
    [1, () => ({ ...view, totals: !view.totals })],
    [1, () => ({ ...view, hideEmpty: !view.hideEmpty })],
  );
}

/** The evaluator's table moves single periods. Those that a filter cuts are held to SQL in view.test.ts. */
function withoutFilteredTimeShows(view) {
  const isTime = ({ hierarchy }) => hierarchy === '[Time]';
  if ([...view.rows, ...view.columns].some(isTime) && !view.filters.filter(isFiltering).some(isTime)) return view;
  return view.measures
    .filter(({ show }) => needsTime(show))
    .reduce((rest, each) => remove(rest, 'measures', measureNameOf(each)), view);
}

describe('random changes to a view give the table of the naive evaluator', () => {
  let valueCount = 0;

  test.each(SEEDS)('seed %i', { timeout: 120_000 }, async (seed) => {
    const { model, role, options } = await randomCatalog(seed);
    const ask = async (route, request) => {
      const answer = await call(route, { ...request, options });
      if (answer.error) throw new Error(`${answer.error.message}\n${request.body?.mdx}`);
      return answer;
    };
    const server = {
      query: (mdx) => ask('query', { body: { mdx } }),
      find: (names) => ask('find', { body: { cube: 'Sales', names } }),
    };
    const cube = await ask('cube', { query: { cube: 'Sales' } });
    const members = {};
    for (const name of HIERARCHIES) {
      members[name] = (await server.query(`SELECT [${name}].Members ON 0 FROM [Sales]`)).members;
    }

    const dice = new Dice(`clicks ${seed}`);
    let now = { view: firstView('Naive', cube), cube, pivot: undefined, members };
    for (let step = 1; step <= 30; step++) {
      const asked = openLink(linkTo(withoutFilteredTimeShows(clicked(dice, now)))).view;
      const { findings, answer } = await askView(asked, cube, server);
      if (answer === undefined || answer.result.cells.length > MOST_CELLS) continue;
      const { view, notes } = mended(asked, cube, findings);
      const pivot = pivotOf(answer.result, view, cube);
      const namesOf = (labels) =>
        labels
          .flatMap(({ member, measure }) => (measure ? [measure.measure, measure.show] : member.uniqueName))
          .join(' ');
      const [rows, columns] = [pivot.rows, pivot.columns].map(({ positions }) => positions.map(namesOf));
      const cells = rows.map((_, row) => columns.map((_, column) => rounded(pivot.cell(row, column)?.value ?? null)));

      const expected = naiveTable(model, view, role);
      expect({ rows, columns, cells, notes }, `Step ${step}: ${linkTo(view)}\n${answer.mdx}`).toEqual({
        ...expected,
        cells: expected.cells.map((row) => row.map(rounded)),
        notes: [],
      });
      valueCount += cells.flat().filter((value) => value !== null).length;
      if (cells.flat().length > 0) now = { ...now, view, pivot };
    }
  });

  test('on tables that are not empty', () => {
    expect(valueCount / SEEDS.length).toBeGreaterThan(100);
  });
});

describe.skipIf(hasNoBrowser)('random clicks in the page give the table of the naive evaluator', () => {
  test.each(SEEDS.slice(0, Math.ceil(SEEDS.length / 20)))('seed %i', { timeout: 240_000 }, async (seed) => {
    const { model, role, options } = await randomCatalog(seed);
    const first = {
      catalog: 'Naive',
      measures: ['[Measures].[Amount]'],
      rows: [{ hierarchy: '[Shop]', levels: ['[Shop].[Region]'] }],
    };
    const { page, field, button, shelf } = await open(first, { at: serve(options) });
    const dice = new Dice(`page ${seed}`);
    const dialog = page.getByRole('dialog');

    async function clickOne(locator) {
      const count = await locator.count();
      if (count > 0) await locator.nth(dice.between(0, count - 1)).dispatchEvent('click');
      return count > 0;
    }
    const chips = (...names) => page.locator(names.map((name) => `#shelf-${name} .chip > button:first-child`).join());
    const fromMenu = async (chip, name) =>
      (await clickOne(chip)) && clickOne(dialog.locator('button', { hasText: name }));

    async function tick() {
      await fromMenu(chips('rows', 'columns'), 'Filter');
      if ((await dialog.count()) === 0) return;
      await dialog.locator('.checkbox').first().waitFor();
      await clickOne(dialog.locator('[role=treeitem]:has(.checkbox)'));
      await button(dice.pick(['Keep only', 'Leave out'])).click();
      await button('Apply').click();
    }

    async function rank() {
      if (!(await fromMenu(chips('rows', 'columns'), 'Top or bottom'))) return;
      await page.getByLabel('How many').fill(String(dice.between(1, 2)));
      await button('Apply').click();
    }

    async function showAs() {
      if (!(await fromMenu(chips('measures'), 'Show as'))) return;
      await dialog.getByRole('combobox').selectOption(dice.pick(SHOWS.filter((show) => !needsTime(show))));
      await button('Apply').click();
    }

    for (let step = 1; step <= 12; step++) {
      await dice.weighted(
        [3, () => field(dice.pick(HIERARCHIES)).dispatchEvent('click')],
        [1, () => field(dice.pick(MEASURES.slice(1))).dispatchEvent('click')],
        [4, () => clickOne(page.locator('.heading.clickable'))],
        [1, () => fromMenu(chips('rows', 'columns'), /first|Move to/)],
        [1, () => clickOne(shelf('Filters').getByRole('button', { name: 'Remove' }))],
        [1, () => button('Swap axes').click()],
        [2, tick],
        [2, rank],
        [2, showAs],
      );
      await page.locator('.result[aria-busy=false]').waitFor();
      const { view } = openLink(new URL(page.url()).hash);
      // The address keeps a sort's heading that the table has lost, until the next change.
      const said = await page.locator('.shelves').textContent();
      for (const { sort } of [...view.rows, ...view.columns]) if (sort && !/sorted by .* in /.test(said)) sort.at = [];

      const { rows, columns, cells } = naiveTable(model, view, role);
      const written = () =>
        page
          .getByRole('gridcell')
          .evaluateAll((all) => all.map(({ dataset, textContent }) => [dataset.place, textContent]));
      const isWrong = ([place, text]) => {
        const [row, column] = place.split(' ');
        const value = cells[row]?.[column];
        if (value === null || text === '') return value !== null || text !== '';
        const lastDigit = 10 ** -(/\.(\d+)/.exec(text)?.[1].length ?? 0);
        const difference = Number(text.replace(/[,%]/g, '')) - (text.endsWith('%') ? 100 : 1) * value;
        return !(Math.abs(difference) <= lastDigit * 0.501);
      };
      expect((await written()).filter(isWrong), page.url()).toEqual([]);
      const size =
        cells.flat().length === 0 ? /Nothing to show/ : new RegExp(`${rows.length} rows? × ${columns.length} col`);
      await eventually(() => page.getByRole('main').textContent()).toMatch(size);
      if (cells.flat().length === 0 || cells.flat().length > MOST_CELLS) await button('Undo').click();
      await page.locator('.result[aria-busy=false]').waitFor();
    }
  });
});
