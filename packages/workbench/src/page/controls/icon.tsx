import type { ReactNode } from 'react';

/** Strokes on a grid of 16. */
const PATHS = {
  alert: 'M8 2 14.5 13.5h-13zM8 6.5v3M8 11.5v.1',
  ascending: 'M8 13V3M4.5 6.5 8 3l3.5 3.5',
  bar: 'M3 13.5v-5M6.3 13.5v-11M9.7 13.5V6M13 13.5v-4',
  bookmark: 'M4 2.5h8v11L8 10.5l-4 3z',
  calculated: 'M11.5 2.7C9 2 8.5 3.5 8.2 5.5l-.6 5c-.3 2-.9 3.5-3.3 2.8M5.5 6.5h5.5',
  check: 'm3.5 8.5 3 3 6-7',
  chevron: 'm6 4 4 4-4 4',
  close: 'm4.5 4.5 7 7M11.5 4.5l-7 7',
  code: 'M5.5 4.5 2 8l3.5 3.5M10.5 4.5 14 8l-3.5 3.5',
  columns: 'M2.5 2.5h11v11h-11zM6.2 2.5v11M9.8 2.5v11',
  cube: 'm8 1.8 5.5 3v6.4l-5.5 3-5.5-3V4.8zM2.5 4.8l5.5 3 5.5-3M8 7.8v6.4',
  descending: 'M8 3v10M4.5 9.5 8 13l3.5-3.5',
  download: 'M8 2.5v8M5 7.5l3 3 3-3M3 11.5v2h10v-2',
  fields: 'M2.5 2.5h11v11h-11zM6.5 2.5v11M4.2 5.2h.6M4.2 7.6h.6',
  figures: 'M2.5 6 4.5 4.5v7M8 6c0-2 4.5-2 4.5.3C12.5 8.3 8 9 8 11.5h5',
  filters: 'M2.5 3.5h11L9.3 8.5v4L6.7 13.5v-5z',
  heatmap: 'M2.5 2.5h4.5V7H2.5zM9 2.5h4.5V7H9zM2.5 9H7v4.5H2.5zM9 9h4.5v4.5H9z',
  hierarchy: 'M2.5 3.5h7M4.5 3.5v9h2M4.5 8h2M9 8h4.5M9 12.5h4.5',
  level: 'M8 6.5a1.5 1.5 0 1 0 0 3 1.5 1.5 0 0 0 0-3',
  line: 'm2 12 4-5 3 3 5-6.5',
  link: 'm6.5 9.5 3-3M7 4.5l1-1a3.2 3.2 0 0 1 4.5 4.5l-1 1M9 11.5l-1 1A3.2 3.2 0 0 1 3.5 8l1-1',
  measures: 'M12 5V3H4l4.5 5L4 13h8v-2',
  minus: 'M4 8h8',
  moon: 'M13.5 9.5A5.8 5.8 0 1 1 6.5 2.5a5 5 0 0 0 7 7',
  more: 'M3 8h.6M7.7 8h.6M12.4 8h.6',
  play: 'M5 3.2v9.6L12.5 8z',
  redo: 'm10.5 3 3 3-3 3M13.5 6H6a3.5 3.5 0 0 0 0 7h3',
  refresh: 'M13.3 8A5.3 5.3 0 1 1 11.6 4.1M12 1.5v3H9',
  rows: 'M2.5 2.5h11v11h-11zM2.5 6.2h11M2.5 9.8h11',
  scatter: 'M2.5 2.5v11h11M5.5 10.5h.6M8 7.3h.6M10.5 9.5h.6M12 4.5h.6',
  search: 'M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9M10.3 10.3l3.2 3.2',
  set: 'M6 2.5C3 2.5 6 8 2.5 8 6 8 3 13.5 6 13.5M10 2.5c3 0 0 5.5 3.5 5.5-3.5 0-.5 5.5-3.5 5.5',
  stacked: 'M3 13.5v-8h3.5v8zM3 10h3.5M9.5 13.5v-11H13v11zM9.5 7H13',
  sun: 'M8 5.3a2.7 2.7 0 1 0 0 5.4 2.7 2.7 0 0 0 0-5.4M8 1.5v1M8 13.5v1M1.5 8h1M13.5 8h1M3.4 3.4l.7.7M11.9 11.9l.7.7M3.4 12.6l.7-.7M11.9 4.1l.7-.7',
  swap: 'M3 5.5h10L10.5 3M13 10.5H3L5.5 13',
  table: 'M2.5 2.5h11v11h-11zM2.5 6.2h11M6.2 2.5v11',
  time: 'M8 2.2a5.8 5.8 0 1 0 0 11.6A5.8 5.8 0 0 0 8 2.2M8 5v3.2l2 1.3',
  undo: 'm5.5 3-3 3 3 3M2.5 6H10a3.5 3.5 0 0 1 0 7H7',
  user: 'M8 2.5a2.7 2.7 0 1 0 0 5.4 2.7 2.7 0 0 0 0-5.4M3 13.5c.5-4.3 9.5-4.3 10 0',
} as const;

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { readonly name: IconName }): ReactNode {
  return (
    <svg className={`icon icon-${name}`} viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
