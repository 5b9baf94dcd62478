import type { Collector } from '../problems/collector.ts';
import type { Limits } from './limits.ts';

/** Where an object or a list was written, as offsets into the text. */
export interface Place {
  readonly offset: number;
  readonly fields: Map<string, number>;
  /** What to call it in a message, where the format has a better name than its path. */
  readonly label?: string;
}

/** What the steps of one reading share. */
export interface Reading {
  readonly limits: Limits;
  readonly report: Collector<number | undefined>;
  readonly places: WeakMap<object, Place>;
  /** Objects that hold a stand-in for something faulty, which has been reported. */
  readonly damaged: WeakSet<object>;
}

export function offsetOf(place: Place | undefined, field?: string): number | undefined {
  return (field === undefined ? undefined : place?.fields.get(field)) ?? place?.offset;
}
