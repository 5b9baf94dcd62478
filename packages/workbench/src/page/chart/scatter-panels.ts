import type { JsonCell } from '../../api/types.ts';
import { count } from '../controls/count.ts';
import { grouped } from '../view/grouped.ts';
import { MOST_SERIES } from './arrange.ts';
import type { Headed, Panels } from './panels.ts';
import { keyOf, numberOf, type Reading, type Readings, readingsOf, type Source } from './readings.ts';
import { captionIn, firstOf, positionsOf, slicesOf } from './slices.ts';

const MOST_POINTS = 5000;

export interface Point {
  readonly name: string;
  readonly x: JsonCell;
  readonly y: JsonCell;
}

export interface ScatterPanel extends Headed {
  readonly kind: 'scatter';
  readonly measures: readonly [x: string, y: string];
  /** One, unless a field with few members colours the points. */
  readonly series: readonly { readonly name: string; readonly points: readonly Point[] }[];
}

type Measure = Reading['measure'];

/** The first measure runs across, and each of the others up a panel of its own. With one measure there is none. */
export function scatterPanels(source: Source): Panels<ScatterPanel> {
  const all = readingsOf(source);
  const { slices, notes } = slicesOf(
    all,
    all.fields.filter(({ isTime }) => isTime),
  );
  const [x, ...others] = new Set(all.readings.map(({ measure }) => measure));
  return { notes, panels: others.flatMap((y) => slices.map((slice) => panelOf(slice, [x!, y], all))) };
}

function panelOf(slice: readonly Reading[], [x, y]: [Measure, Measure], { fields }: Readings): ScatterPanel {
  const cellsOf = (measure: Measure): Map<string, JsonCell | null> =>
    new Map(slice.flatMap((each) => (each.measure === measure ? [[keyOf(each, fields), each.cell]] : [])));
  const [xs, ys] = [cellsOf(x), cellsOf(y)];
  const positions = positionsOf(slice, fields).filter(({ key }) => xs.get(key) || ys.get(key));
  const whole = positions.filter(({ key }) => numberOf(xs.get(key)) !== null && numberOf(ys.get(key)) !== null);
  const drawn = whole.slice(0, MOST_POINTS);

  const varying = fields
    .map((field) => ({ field, members: positionsOf(slice, [field]) }))
    .filter(({ members }) => members.length > 1);
  const [fewest] = varying.toSorted((a, b) => a.members.length - b.members.length);
  const colouring = varying.length > 1 && fewest!.members.length <= MOST_SERIES ? [fewest!.field] : [];
  const groups = grouped(drawn, (position) => keyOf(position, colouring));

  const by = varying.map(({ field }) => captionIn(slice, field, fields)).join(' and ');
  const lacking = positions.length - whole.length;
  return {
    kind: 'scatter',
    title: `${y.caption} against ${x.caption}${by && `, by ${by}`}`,
    notes: [
      ...(lacking > 0
        ? [`${count(lacking, 'point')} without both numbers ${lacking === 1 ? 'is' : 'are'} not drawn.`]
        : []),
      ...firstOf(drawn.length, whole.length, 'points'),
    ],
    measures: [x.caption, y.caption],
    series: positionsOf(slice, colouring).map(({ key, name }) => ({
      name,
      points: (groups.get(key) ?? []).map((each) => ({ name: each.name, x: xs.get(each.key)!, y: ys.get(each.key)! })),
    })),
  };
}
