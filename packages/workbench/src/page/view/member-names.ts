/**
 * What a member is called, wherever the page names it: in the grid, a chip, a list, a chart or a file.
 *
 *     [Time].[2024].[Q4].[Oct].[22]   22 Oct 2024        [Time.Weekly].[2024].[12]      Week 12, 2024
 *     [Date].[2024].[Q4].[2024-10]    2024-10            [Audience].[Student].[#null]   (blank)
 */
import type { JsonMember } from '../../api/types.ts';
import type { Choice } from './view.ts';

type Members = readonly JsonMember[];

const YEAR = /\d{4}/;
const NUMBER = /^\d{1,3}$/;
/** A month or a day is told without these. */
const PARTS_OF_YEARS: readonly JsonMember['periodType'][] = ['halfYears', 'quarters'];
/** What stands before a period that is only a number. */
const UNITS: Partial<Record<NonNullable<JsonMember['periodType']>, string>> = {
  halfYears: 'Half',
  quarters: 'Quarter',
  months: 'Month',
  weeks: 'Week',
  days: 'Day',
  hours: 'Hour',
  minutes: 'Minute',
  seconds: 'Second',
};

/** Its name where its ancestors stand above it. */
export function shortNameOf({ caption, isBlank }: JsonMember): string {
  return isBlank || caption.trim() === '' ? '(blank)' : caption;
}

/** Its name where it stands alone. `index` is its place in `members`. */
export function fullNameOf(index: number, members: Members): string {
  return periodNameOf(index, members)?.fullText ?? shortNameOf(members[index]!);
}

/** Of a period: the larger ones that tell which it is, and its name with them. Undefined for any other member. */
export function periodNameOf(index: number, members: Members): { within: string; fullText: string } | undefined {
  const periods = [members[index]!];
  if (periods[0]!.periodType === undefined || periods[0]!.isCalculated) return undefined;
  for (const above of ancestorsOf(index, members).reverse()) {
    const period = members[above]!;
    if (YEAR.test(periods.at(-1)!.caption) || period.isAll) break;
    if (YEAR.test(period.caption) || !PARTS_OF_YEARS.includes(period.periodType)) periods.push(period);
  }

  const isBare = ({ caption, periodType }: JsonMember, at: number): boolean => {
    const next = periods[at + 1];
    const isDayOfNamedMonth = periodType === 'days' && next?.periodType === 'months' && !NUMBER.test(next.caption);
    return NUMBER.test(caption) && !isDayOfNamedMonth && periodType !== undefined && periodType in UNITS;
  };
  const names = periods.map((period, at) =>
    isBare(period, at) ? `${UNITS[period.periodType!]} ${period.caption}` : shortNameOf(period),
  );
  const separator = periods.some(isBare) ? ', ' : ' ';
  return { within: names.slice(1).join(separator), fullText: names.join(separator) };
}

/** From the top. */
export function ancestorsOf(index: number, members: Members): number[] {
  const ancestors: number[] = [];
  for (let above = members[index]!.parent; above !== null; above = members[above]!.parent) ancestors.push(above);
  return ancestors.reverse();
}

/** A member as a filter keeps it. A blank one says whose it is, as every parent may have one. */
export function choiceOf(index: number, members: Members): Choice {
  const { uniqueName, isBlank } = members[index]!;
  const ancestors = ancestorsOf(index, members).filter((each) => !members[each]!.isAll);
  const owner = isBlank && ancestors.length > 0 ? ` of ${fullNameOf(ancestors.at(-1)!, members)}` : '';
  return {
    member: uniqueName,
    caption: owner ? shortNameOf(members[index]!) + owner : fullNameOf(index, members),
    ancestors: ancestors.map((each) => members[each]!.uniqueName),
  };
}
