import type { AnyShow } from '@cubewright/query/pivot/internal';

/** The ways to show a measure, with the words that follow its caption: shares, places, and those that need time. */
const SHOW_GROUPS = [
  {
    share: '% of total',
    'share-of-row': '% of row',
    'share-of-column': '% of column',
    'share-of-parent': '% of parent',
  },
  { 'running-total': 'running total', rank: 'rank' },
  {
    previous: 'previous period',
    change: 'change on previous',
    'change-percent': '% change on previous',
    'year-ago': 'last year',
    'year-ago-change': 'change on last year',
    'year-ago-change-percent': '% change on last year',
    'year-to-date': 'year to date',
  },
] as const satisfies readonly Partial<Record<AnyShow, string>>[];

export const SHOW_TEXTS = { ...SHOW_GROUPS[0], ...SHOW_GROUPS[1], ...SHOW_GROUPS[2] };
export type Show = keyof typeof SHOW_TEXTS;
export const SHOWS = Object.keys(SHOW_TEXTS) as Show[];

export function needsTime(show: Show | undefined): boolean {
  return show !== undefined && show in SHOW_GROUPS[2];
}
