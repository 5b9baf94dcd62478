// Which fields run along the axis, and which make the series. Time runs along the axis. Without it, the field with the
// most members does, since a legend has room for few.

export type SeriesKind = 'bar' | 'stacked' | 'line' | 'heatmap';

/** As many as there are colours that can be told apart. */
export const MOST_SERIES = 10;

interface Sized {
  readonly isTime: boolean;
  /** How many members it has. */
  readonly size: number;
}

export interface Arrangement<Field> {
  readonly axis: readonly Field[];
  readonly series: readonly Field[];
}

/** A field of one member is in neither, unless nothing else can be the axis. A heat map's axis runs across. */
export function arrange<Field extends Sized>(fields: readonly Field[], kind: SeriesKind): Arrangement<Field> {
  const varying = fields.filter(({ size }) => size > 1);
  if (varying.length === 0) return { axis: fields, series: [] };
  const bySize = varying.toSorted((a, b) => b.size - a.size);
  const without = (one: Field): Field[] => varying.filter((field) => field !== one);
  const along = (one: Field): Arrangement<Field> => ({ axis: [one], series: without(one) });
  const [largest, smallest] = [bySize[0]!, bySize.at(-1)!];
  const time = bySize.find(({ isTime }) => isTime);

  if (time !== undefined) {
    // Three years of forty products read better as forty groups of three bars.
    const others = without(time);
    const isCrowded = others.reduce((product, { size }) => product * size, 1) > MOST_SERIES;
    const isTurned = kind === 'bar' && isCrowded && time.size <= MOST_SERIES && !others.some(({ isTime }) => isTime);
    return isTurned ? { axis: others, series: [time] } : along(time);
  }
  if (kind === 'heatmap') return varying.length > 1 ? along(smallest) : { axis: [], series: varying };
  if (kind === 'line' || varying.length === 1) return along(largest);
  return { axis: without(smallest), series: [smallest] };
}
