import type { ReactNode } from 'react';
import { locale } from '../api/locale.ts';

/** A time of today, or else a date and a time, in the browser's locale and zone. Unlike "5 minutes ago", it stays true. */
export function Moment({ at }: { readonly at: string }): ReactNode {
  const date = new Date(at);
  const isToday = date.toDateString() === new Date().toDateString();
  return (
    <time dateTime={at} title={date.toLocaleString(locale, { dateStyle: 'full', timeStyle: 'long' })}>
      {date.toLocaleString(locale, { dateStyle: isToday ? undefined : 'medium', timeStyle: 'short' })}
    </time>
  );
}
