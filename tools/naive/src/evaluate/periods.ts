/** Time calculations: the periods that a context stands for, and where each calculation takes them, by their names. */
import { dayNumber, firstMonday } from '../model/calendar.ts';
import type { Hierarchy } from '../model/cube-view.ts';
import { byName } from '../model/look-up.ts';
import { isSame, isWithin, stored } from '../query/members.ts';
import type { Path, PeriodShift, StoredMember } from '../query/query.ts';
import { type Context, firstToSolve, move, type Position, place, Refusal, type Scope, spend } from './context.ts';
import { pathAt } from './facts.ts';
import { level } from './navigation.ts';
import { tuplesOf } from './sets.ts';
import { unitedSets } from './unions.ts';

/** The context at each of the periods that take the place of its own. */
export function shifted(scope: Scope, context: Context, along: string, shift: PeriodShift): Context[] {
  const hierarchy = byName(scope.hierarchies, along);
  const periods = atStoredPeriods(scope, context, along).flatMap((position) => keptAt(scope, position, along));
  const moved = new Set(shiftAll(hierarchy, distinct(periods).filter(isPeriod), shift));
  spend(scope, moved.size * context.length);
  return Array.from(moved, (period) => move(context, [period]));
}

/** A calculated member gives way to the periods that it unites, and must set nothing else. */
function atStoredPeriods(scope: Scope, context: Context, along: string): Context {
  return [...new Set(context.map(({ members }) => members[along]!))].flatMap((own) => {
    const placed = place(context, [own]);
    const member = firstToSolve(scope, placed, along);
    if (!member) return placed;
    const parts = unitedSets(member.formula)?.flatMap((set) => tuplesOf(scope, member.inner, set));
    if (!parts?.flat().every(({ hierarchy }) => hierarchy === along)) throw new Refusal(`${member.name} is no period.`);
    return parts.flatMap((part) => atStoredPeriods(scope, move(member.inner, part), along));
  });
}

/** Where a subselect keeps a part of a period, the position stands for that part. Tuples give all their periods. */
function keptAt({ subselects }: Scope, position: Position, along: string): Path[] {
  let paths = [pathAt(position, along)];
  for (const { hierarchies, isNonVisual, positions } of position.lifted.includes(along) ? [] : subselects) {
    if (isNonVisual || !hierarchies.includes(along)) continue;
    paths = distinct(paths).flatMap((path) =>
      positions.map((kept) => common(path, pathAt(kept, along))).filter((one) => !!one),
    );
  }
  return paths;
}

function distinct(paths: readonly Path[]): Path[] {
  return [...new Map(paths.map((path) => [String(path), path])).values()];
}

/** The lower of two members, if one holds the other. */
function common(one: Path, other: Path): Path | undefined {
  if (isWithin(one, other)) return one;
  return isWithin(other, one) ? other : undefined;
}

function isPeriod(path: Path): boolean {
  return path.length > 0 && !path.includes(null);
}

function shiftAll(hierarchy: Hierarchy, periods: readonly Path[], shift: PeriodShift): StoredMember[] {
  const peers = (period: Path): StoredMember[] => level(hierarchy, period.length).filter(({ path }) => isPeriod(path));
  const before = (period: Path, least: number, most: number): StoredMember[] =>
    peers(period).filter(({ path }) => {
      const distance = numberOf(hierarchy, period) - numberOf(hierarchy, path);
      return distance >= least && distance <= most;
    });
  if (shift === 'previous') return periods.flatMap((period) => before(period, 1, 1));
  if (shift === 'yearAgo') {
    return periods.flatMap((period) => peers(period).filter(({ path }) => isYearBefore(hierarchy, path, period)));
  }
  const latest = latestOf(hierarchy, periods);
  if (!latest) return [];
  if (shift !== 'yearToDate') return before(latest, 0, shift.rolling - 1);
  return before(latest, 0, Infinity).filter(({ path }) => path[0] === latest[0]);
}

/** Of those that end last, the longest. */
function latestOf({ name, members }: Hierarchy, periods: readonly Path[]): Path | undefined {
  const outer = periods.filter((one) => !periods.some((other) => other.length < one.length && isWithin(one, other)));
  return members.findLast((member) => outer.some((path) => isSame(member, stored(name, ...path))))?.path;
}

/** Neighbours in the calendar have neighbouring numbers. */
function numberOf({ levels }: Hierarchy, period: Path): number {
  const name = String(period.at(-1));
  const year = yearOf(period);
  const last = Number(/\d+$/.exec(name));
  switch (levels[period.length - 1]!.levelType!) {
    case 'TimeYears':
      return year;
    case 'TimeQuarters':
      return year * 4 + last;
    case 'TimeMonths':
      // A fiscal year's month may be of the year before.
      return (name.includes('-') ? Number.parseInt(name, 10) : year) * 12 + last;
    case 'TimeWeeks':
      return Math.floor(firstMonday(year) / 7) + last;
    case 'TimeDays':
      return dayNumber(name);
  }
}

function yearOf(period: Path): number {
  return Number(/\d+/.exec(String(period[0])));
}

function isYearBefore(hierarchy: Hierarchy, earlier: Path, later: Path): boolean {
  const placeInYear = (path: Path): string => {
    const names = path.slice(1).map((key) => String(key).replace(/^\d{4}-/, ''));
    const isDayOfWeek = hierarchy.calendar?.kind === 'weeks' && path.length === hierarchy.levels.length;
    return String(isDayOfWeek ? names.with(-1, String(numberOf(hierarchy, path) % 7)) : names);
  };
  return yearOf(earlier) === yearOf(later) - 1 && placeInYear(earlier) === placeInYear(later);
}
