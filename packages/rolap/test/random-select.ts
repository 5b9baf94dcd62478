/**
 * Random queries for `select`, each with its table as the naive evaluator gives it. Filters become the evaluator's
 * subselects and times its periods. Shares, ranks, top N and paging are plain code here, and no MDX is compiled.
 */
import { Dice, evaluate, measure, setOf, stored, uniqueName, viewOf } from '@cubewright/naive';

const SHIFTS = { previous: 'previous', 'year-ago': 'yearAgo', 'year-to-date': 'yearToDate', rolling: { rolling: 2 } };

const isWithin = (member, ancestor) => ancestor.path.every((key, depth) => member.path[depth] === key);
const atDepth = ({ members }, depth) => members.filter(({ path }) => path.length === depth);
const wholeOf = (hierarchy) => atDepth(hierarchy, hierarchy.hasAll ? 0 : 1);
const levelName = ({ name, levels }, depth) => `[${name}].[${levels[depth - 1].name}]`;
const isTime = ({ levels }) => levels[0]?.levelType !== undefined;

export function randomSelect(model, seed) {
  const dice = new Dice(`select ${seed}`);
  const cube = dice.pick([model.cubes[0], ...model.cubes, ...model.virtualCubes]).name;
  const role = dice.chance(0.25) ? dice.pick(model.roles).name : undefined;
  const view = viewOf(model, cube, role);
  const hierarchies = view.hierarchies.filter(({ levels }) => levels.length > 0 && !levels[0].parentColumn);
  const depthIn = ({ calendar, levels }) => dice.between(1, calendar ? levels.length - 2 : levels.length);
  const anyMeasure = () => dice.pick(view.measures).name;

  const fields = dice.some(0, 2, hierarchies).map((hierarchy) => ({ hierarchy, depth: depthIn(hierarchy) }));
  const filters = dice.some(0, 2, hierarchies).map((hierarchy) => {
    const depth = depthIn(hierarchy);
    const members = dice.some(1, 3, atDepth(hierarchy, depth));
    const kind = dice.pick(['in', 'in', 'notIn', 'gt']);
    return { hierarchy, depth, kind, members, measure: anyMeasure(), bound: dice.pick([0.0137, 2.6137, 40.0137]) };
  });

  const times = [...fields, ...filters].map(({ hierarchy }) => hierarchy).filter(isTime);
  const time = new Set(times).size === 1 ? times[0] : undefined;
  const isOnRows = time === fields[0]?.hierarchy;
  // A row's previous and rolling periods are whole, where the evaluator would move the parts that a filter keeps.
  const isCutShort = times.length > 1 && filters.some((filter) => filter.hierarchy === time);
  const shows = [
    'share',
    ...(fields.length > 0 ? ['share-of-group', 'rank'] : []),
    ...Object.keys(time ? SHIFTS : {}).filter(
      (show) => (show !== 'rolling' || isOnRows) && (show.startsWith('year') || !isCutShort),
    ),
  ];
  const measures = dice.list(1, 3, (index) => ({
    measure: anyMeasure(),
    show: index > 0 && dice.chance(0.7) ? dice.pick(shows) : undefined,
    as: `m${index}`,
  }));
  const page = dice.chance(0.3) ? { descending: dice.chance(0.5), offset: dice.between(0, 1), limit: 3 } : undefined;
  return { cube, role, view, fields, filters, time, measures, page, includeEmpty: dice.chance(0.2) };
}

/** What `engine.select` is given. */
export function requestOf({ cube, fields, filters, measures, page, includeEmpty }) {
  return {
    cube,
    measures: measures.map((each) => ({ ...each, periods: each.show === 'rolling' ? 2 : undefined })),
    by: fields.map(({ hierarchy, depth }, index) => ({ field: levelName(hierarchy, depth), as: `f${index}` })),
    filters: filters.map(({ hierarchy, depth, kind, members, measure, bound }) => ({
      field: levelName(hierarchy, depth),
      ...(kind === 'gt' ? { measure, gt: bound } : { [kind]: members.map(uniqueName) }),
    })),
    ...(page && { order: [{ by: 'm0', descending: page.descending }], offset: page.offset, limit: page.limit }),
    includeEmpty,
    totals: true,
  };
}

/** Every row, as its members and values, and the first measure's total. */
export function naiveSelect(model, { cube, role, fields, filters, time, measures, includeEmpty }) {
  const subselects = [];
  const kept = new Map();
  const named = [...new Set([...fields, ...filters].map(({ hierarchy }) => hierarchy))];

  /** Where a hierarchy stands that the query names and a row lacks: at its periods or its one member, or else whole. */
  function sliceOf(hierarchy) {
    const { kind, members } = filters.find((filter) => filter.hierarchy === hierarchy) ?? {};
    const isSlice = kind === 'in' ? members.length === 1 || isTime(hierarchy) : kind === 'notIn' && isTime(hierarchy);
    return isSlice ? kept.get(hierarchy) : wholeOf(hierarchy);
  }

  function valuesAt(tuples, name, show = undefined, whole = named) {
    if (tuples.length === 0 || subselects.some(({ axes }) => axes[0].tuples.length === 0))
      return tuples.map(() => null);
    const open = whole.filter((each) => !tuples[0].some(({ hierarchy }) => hierarchy === each.name));
    const isShared = (each) => show === 'share' && fields.some(({ hierarchy }) => hierarchy === each);
    const slices = open.map((each) => setOf(...(isShared(each) ? wholeOf(each) : sliceOf(each))));
    const moved = { kind: 'periods', along: time?.name, shift: SHIFTS[show] };
    const formula = { kind: 'sum', set: setOf(measure(name)), formula: moved };
    const shown = measure(show in SHIFTS ? 'Moved' : name);
    const { axes, cells } = evaluate(model, {
      cube,
      role,
      subselects,
      members: [{ hierarchy: 'Measures', name: 'Moved', formula }],
      axes: [{ set: { kind: 'tuples', tuples: tuples.map((tuple) => [shown, ...tuple]) } }],
      slicer: slices.length > 0 ? { kind: 'crossjoin', sets: slices } : undefined,
    });
    // A tuple that the filters leave out is missing from the axis.
    return tuples.map((tuple) => cells[axes[0].indexOf([shown, ...tuple].map(uniqueName).join(', '))] ?? null);
  }

  const byValue = filters.filter(({ kind }) => kind === 'gt');
  const others = filters.filter(({ kind }) => kind !== 'gt');
  for (const { hierarchy, depth, kind, members, measure: name, bound } of [...others, ...byValue]) {
    const level = atDepth(hierarchy, depth);
    const passing = () => {
      const values = valuesAt(
        level.map((member) => [member]),
        name,
        undefined,
        filters.map((each) => each.hierarchy),
      );
      return level.filter((_, index) => (values[index] ?? -Infinity) > bound);
    };
    const chosen =
      kind === 'in' ? members : kind === 'gt' ? passing() : allBut(hierarchy, stored(hierarchy.name), members);
    kept.set(hierarchy, chosen);
    subselects.push({ axes: [setOf(...chosen)] });
  }

  const isKept = (hierarchy, member) =>
    kept.get(hierarchy)?.some((other) => isWithin(member, other) || isWithin(other, member)) ?? true;
  let tuples = [[]];
  for (const { hierarchy, depth } of fields) {
    const members = atDepth(hierarchy, depth).filter((member) => isKept(hierarchy, member));
    tuples = tuples.flatMap((tuple) => members.map((member) => [...tuple, member]));
  }
  const groups = tuples.map((tuple) => tuple.slice(0, -1));
  const groupKeys = groups.map((group) => group.map(uniqueName).join());

  const columns = measures.map(({ measure: name, show }) => {
    const values = valuesAt(tuples, name, show);
    if (show === 'rank') {
      const isAbove = (row) => (other, at) =>
        groupKeys[at] === groupKeys[row] && (other ?? -Infinity) > values[row] + 1e-9;
      return values.map((value, row) => (value === null ? null : 1 + values.filter(isAbove(row)).length));
    }
    if (!show?.startsWith('share')) return values;
    const wholes = valuesAt(show === 'share' ? [[]] : groups, name, 'share');
    const divisorOf = (row) => wholes[show === 'share' ? 0 : row];
    return values.map((value, row) => (value === null || !divisorOf(row) ? null : value / divisorOf(row)));
  });
  const rows = tuples
    .map((tuple, row) => ({ members: tuple.map(uniqueName), values: columns.map((column) => column[row]) }))
    .filter(({ values }) => includeEmpty || fields.length === 0 || values.some((value) => value !== null));
  return { rows, total: valuesAt([[]], measures[0].measure)[0] };
}

/** The highest members under one that have none of some below them. */
function allBut(hierarchy, parent, unwanted) {
  return atDepth(hierarchy, parent.path.length + 1)
    .filter((child) => isWithin(child, parent) && !unwanted.some((member) => isWithin(child, member)))
    .flatMap((child) =>
      unwanted.some((member) => isWithin(member, child)) ? allBut(hierarchy, child, unwanted) : [child],
    );
}
