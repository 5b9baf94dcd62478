/**
 * The table of a view, worked out without the product's compiler. Every number is a `Query` to the naive evaluator, and
 * the lists, sorts, top N and shares around them are plain code over the model's members.
 */
import { evaluate, measure, setOf, stored, uniqueName, viewOf } from '@cubewright/naive';

/** The formulas that a test may add, by their text. */
export const FORMULAS = {
  'Amount / Buyers': ['Amount', '/', 'Buyers'],
  '[Most] - [Least]': ['Most', '-', 'Least'],
};

const COMPARISONS = {
  gt: (value, { bound }) => value > bound,
  gte: (value, { bound }) => value >= bound,
  lt: (value, { bound }) => value < bound,
  lte: (value, { bound }) => value <= bound,
  eq: (value, { bound }) => value === bound,
  ne: (value, { bound }) => value !== bound,
  between: (value, { bound, upper }) => value >= bound && value <= upper,
};

const lastName = (name: string) => /\[([^\]]*)\]$/.exec(name)[1];
const isWithin = (member, ancestor) => ancestor.path.every((key, depth) => member.path[depth] === key);
const isTotal = (member) => member.kind === 'stored' && member.path.length === 0;
const captionOf = (member) => String(member.path.at(-1) ?? '#null');
const ratio = (part, whole) => (part === null || !whole ? null : part / whole);
const compare = (a, b) => (a === b ? 0 : a < b ? -1 : 1);

/** A position is a member for each field of its edge, and then a measure of the view if the edge has them. */
export function naiveTable(model, view, role?: string) {
  const { hierarchies } = viewOf(model, view.cube, role);
  const hierarchyOf = (name: string) => hierarchies.find((each) => `[${each.name}]` === name || each.name === name);
  const depthOf = (hierarchy, level) => hierarchy.levels.findIndex(({ name }) => name === lastName(level)) + 1;
  const atDepth = (hierarchy, depth) => hierarchy.members.filter(({ path }) => path.length === depth);
  const wholeOf = (hierarchy) => atDepth(hierarchy, hierarchy.hasAll ? 0 : 1);
  const fields = [...view.rows, ...view.columns];

  const members = view.formulas.map(({ name, formula }) => {
    const [left, operator, right] = FORMULAS[formula];
    const cell = (each) => ({ kind: 'cell', at: [measure(each)] });
    const arithmetic = { kind: 'arithmetic', operator, left: cell(left), right: cell(right) };
    return { hierarchy: 'Measures', name, formula: arithmetic, solveOrder: 900 };
  });

  /** By each filtered hierarchy's name, the lowest members that it keeps. */
  const kept = new Map();
  const values = new Map();

  /** `at` gives some hierarchies a list of members. The others that the view names are whole, and the rest at their default. */
  function valueAt(at, name, named = [...fields.map(({ hierarchy }) => lastName(hierarchy)), ...kept.keys()]) {
    const sets = Object.values({
      ...Object.fromEntries(named.map((each) => [each, wholeOf(hierarchyOf(each))])),
      ...at,
    });
    if ([...sets, ...kept.values()].some((set) => set.length === 0)) return null;
    const key = `${name} ${sets.map((set) => set.map(uniqueName)).join(' ')}`;
    if (!values.has(key)) {
      const { cells } = evaluate(model, {
        cube: view.cube,
        role,
        members,
        subselects: [...kept.values()].map((leaves) => ({ axes: [setOf(...leaves)] })),
        axes: [{ set: setOf(measure(lastName(name))) }],
        slicer: sets.length > 0 ? { kind: 'crossjoin', sets: sets.map((set) => setOf(...set)) } : undefined,
      });
      values.set(key, cells[0]);
    }
    return values.get(key);
  }

  function keep(hierarchy, passes) {
    kept.set(hierarchy.name, (kept.get(hierarchy.name) ?? atDepth(hierarchy, hierarchy.levels.length)).filter(passes));
    values.clear();
  }

  const isKept = (member) => kept.get(member.hierarchy)?.some((leaf) => isWithin(leaf, member)) ?? true;
  const ancestorAt = (member, depth) => stored(member.hierarchy, ...member.path.slice(0, depth));

  for (const { hierarchy: name, choices, exceptions, exclude, dates, text } of view.filters) {
    const hierarchy = hierarchyOf(name);
    const isTicked = (leaf) =>
      leaf.path.reduce((above, _, depth) => {
        const isOwn = ({ member }) => member === uniqueName(ancestorAt(leaf, depth + 1));
        return choices.some(isOwn) || (above && !exceptions.some(isOwn));
      }, false);
    if (choices.length > 0) keep(hierarchy, (leaf) => isTicked(leaf) !== exclude);
    if (dates) {
      const dayOf = ({ path: [year, , month] }) => `${year}-${String(month).padStart(2, '0')}-15`;
      keep(hierarchy, (leaf) => dayOf(leaf) >= (dates.from ?? '0') && dayOf(leaf) <= (dates.to ?? '9'));
    }
    if (text) {
      const method = text.test === 'contains' ? 'includes' : text.test;
      const nameOf = (leaf) => captionOf(ancestorAt(leaf, depthOf(hierarchy, text.level)));
      keep(hierarchy, (leaf) => nameOf(leaf).toLowerCase()[method](text.text.toLowerCase()));
    }
  }
  const filtered = view.filters.filter(({ hierarchy, value }) => value || kept.has(lastName(hierarchy)));
  for (const { hierarchy: name, value } of view.filters.filter((each) => each.value)) {
    const hierarchy = hierarchyOf(name);
    keep(hierarchy, (leaf) => {
      const at = { [hierarchy.name]: [ancestorAt(leaf, depthOf(hierarchy, value.level))] };
      const own = valueAt(
        at,
        value.measure,
        filtered.map((each) => lastName(each.hierarchy)),
      );
      return own !== null && COMPARISONS[value.test](own, value);
    });
  }

  const baseOf = ({ hierarchy, levels }) =>
    atDepth(hierarchyOf(hierarchy), depthOf(hierarchyOf(hierarchy), levels[0])).filter(isKept);
  const childrenOf = (member) =>
    atDepth(hierarchyOf(member.hierarchy), member.path.length + 1).filter(
      (each) => isWithin(each, member) && isKept(each),
    );
  const contextOf = (some) => Object.fromEntries(some.map((member) => [member.hierarchy, [member]]));

  function peersOf(field, member) {
    const base = baseOf(field);
    return base[0]?.path.length === member.path.length ? base : childrenOf(ancestorAt(member, member.path.length - 1));
  }

  /** The members that a field lists within those of the outer fields. */
  function listed(field, outer) {
    const { levels, expanded, collapsed, sort, top } = field;
    const hierarchy = hierarchyOf(field.hierarchy);
    const isOpen = (member) =>
      !collapsed.includes(uniqueName(member)) &&
      (expanded.includes(uniqueName(member)) ||
        levels.slice(0, -1).some((level) => depthOf(hierarchy, level) === member.path.length));
    const drilled = (list, arrange) =>
      arrange(list).flatMap((member) => [member, ...(isOpen(member) ? drilled(childrenOf(member), arrange) : [])]);
    const ordered = (list, keyOf, descending) =>
      list.toSorted((a, b) => (descending ? -1 : 1) * compare(keyOf(a) ?? -Infinity, keyOf(b) ?? -Infinity));

    let base = baseOf(field);
    let losers = [];
    if (top) {
      const depth = depthOf(hierarchy, top.level ?? levels[0]);
      const candidates = drilled(base, (list) => list).filter(({ path }) => path.length === depth);
      const keyOf = (member) => valueAt(contextOf([...outer, member]), top.measure);
      const valued = candidates.filter((member) => keyOf(member) !== null);
      const best = ordered(valued, keyOf, !top.bottom).slice(0, top.count);
      losers = candidates.filter((member) => !best.includes(member));
      if (depth === depthOf(hierarchy, levels[0])) base = best;
    }
    const at = sort?.at.map(({ hierarchy, member }) =>
      hierarchyOf(hierarchy).members.find((each) => uniqueName(each) === member),
    );
    const keyOf = (member) =>
      sort.measure ? shownAt([...outer, member, ...at], sort) : captionOf(member).toUpperCase();
    return drilled(base, (list) => {
      const rest = list.filter((member) => !losers.includes(member));
      return sort ? ordered(rest, keyOf, sort.descending) : rest;
    });
  }

  /** A measure as it is shown, at members of some of the fields. */
  function shownAt(position, { measure: name, show }) {
    const memberOf = (field) =>
      position.find(({ hierarchy }) => hierarchy === lastName(field.hierarchy)) ?? stored(lastName(field.hierarchy));
    const moved = (at) => valueAt({ ...contextOf(position), ...at }, name);
    const whole = (some) =>
      Object.fromEntries(some.map(({ hierarchy }) => [lastName(hierarchy), wholeOf(hierarchyOf(hierarchy))]));
    const value = moved({});
    const nested = view.rows.length > 0 ? view.rows : view.columns;
    const time = fields.find(({ hierarchy }) => hierarchy === '[Time]');

    if (show === undefined) return value;
    if (show === 'share') return ratio(value, moved(whole(fields)));
    if (show === 'share-of-row') return ratio(value, moved(whole(view.columns)));
    if (show === 'share-of-column') return ratio(value, moved(whole(view.rows)));
    if (show === 'share-of-parent') {
      const field = nested.findLast((each) => !isTotal(memberOf(each)));
      const { hierarchy, path } = field ? memberOf(field) : {};
      const parent =
        path?.length > 1 ? { [hierarchy]: [stored(hierarchy, ...path.slice(0, -1))] } : whole(field ? [field] : []);
      return ratio(value, moved(parent));
    }

    const field = show === 'rank' ? nested.at(-1) : (time ?? nested.at(-1));
    const member = field && memberOf(field);
    if (member === undefined) return null;
    const over = (list) => moved({ [member.hierarchy]: list });
    const changeOn = (before) => {
      if (!show.includes('change')) return before;
      const change = before === null ? null : (value ?? 0) - before;
      return show.endsWith('percent') ? ratio(change, Math.abs(before)) : change;
    };
    if (isTotal(member)) {
      const years = wholeOf(hierarchyOf(member.hierarchy));
      if (isTotal(years[0]) || show === 'rank') return null;
      // A sort goes by all the years where they have no All member.
      if (show === 'year-to-date') return over(years.slice(-1));
      return changeOn(over(years.filter(({ path: [year] }) => years.some(({ path }) => path[0] === year + 1))));
    }
    const upToOwn = (list) => list.slice(0, list.findIndex((each) => uniqueName(each) === uniqueName(member)) + 1);
    const level = atDepth(hierarchyOf(member.hierarchy), member.path.length).filter(isKept);
    if (show === 'rank') {
      const isHigher = (peer) => (over([peer]) ?? -Infinity) > value;
      return value === null ? null : 1 + peersOf(field, member).filter(isHigher).length;
    }
    if (show === 'running-total') {
      if (time) return over(upToOwn(level));
      const peers = peersOf(field, member);
      return over(upToOwn(listed(field, nested.slice(0, -1).map(memberOf)).filter((each) => peers.includes(each))));
    }
    if (show === 'year-to-date') return over(upToOwn(level).filter(({ path }) => path[0] === member.path[0]));

    // Periods since the year 0, and how many of them a year has.
    const perYear = [1, 4, 12][member.path.length - 1];
    const serialOf = ({ path: [year, quarter, month] }) => year * perYear + (month ?? Number(quarter?.[1] ?? 1));
    const step = show.startsWith('year-ago') ? perYear : 1;
    return changeOn(over(level.filter((each) => serialOf(each) === serialOf(member) - step)));
  }

  function tuplesOf([field, ...inner], outer = []) {
    if (field === undefined) return [outer];
    const own = listed(field, outer).flatMap((member) => tuplesOf(inner, [...outer, member]));
    const all = [field, ...inner].map(({ hierarchy }) => hierarchyOf(hierarchy));
    const hasTotal = view.totals && all.every(({ hasAll }) => hasAll);
    return hasTotal ? [...own, [...outer, ...all.map(({ name }) => stored(name))]] : own;
  }

  const positionsOf = (edge) =>
    tuplesOf(view[edge]).flatMap((tuple) =>
      view.measuresOn === edge ? view.measures.map((shown) => ({ tuple, shown })) : { tuple },
    );
  const cellAt = (row, column) => shownAt([...row.tuple, ...column.tuple], row.shown ?? column.shown);
  const [allRows, allColumns] = [positionsOf('rows'), positionsOf('columns')];
  const isListed = (edge, cells) => !view.hideEmpty || view[edge].length === 0 || cells.some((cell) => cell !== null);
  const rows = allRows.filter((row) =>
    isListed(
      'rows',
      allColumns.map((column) => cellAt(row, column)),
    ),
  );
  const columns = allColumns.filter((column) =>
    isListed(
      'columns',
      allRows.map((row) => cellAt(row, column)),
    ),
  );
  const namesOf = ({ tuple, shown }) =>
    [...tuple.map(uniqueName), ...(shown ? [shown.measure, shown.show] : [])].join(' ');
  return {
    rows: rows.map(namesOf),
    columns: columns.map(namesOf),
    cells: rows.map((row) => columns.map((column) => cellAt(row, column))),
  };
}
