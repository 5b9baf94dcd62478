import type { Level, Member } from '@cubewright/calc/internal';
import type { Filter } from '../../cells/region/filter.ts';
import type { Range } from '../../cells/region/range.ts';
import type { CoordinateSpace } from '../../members/member-lookup.ts';
import type { FactBinding } from '../../star/binding.ts';
import type { StarColumn } from '../../star/star.ts';
import type { CellChange, KeyList } from './change.ts';
import { columnIdentity, keyIdentity } from './identity.ts';

type CoordinateTest = (coordinate: number) => boolean;

/** A change as one cube sees it in one fact table. Each answer is "no" only when that is certain. */
export class ChangedFacts {
  private readonly tests = new Map<Level, CoordinateTest>();

  constructor(
    private readonly change: CellChange,
    private readonly facts: FactBinding,
    private readonly space: CoordinateSpace,
  ) {}

  /** Whether an aggregate of a column, or else the count of rows, may have changed. */
  mayAlter(argument: StarColumn | undefined): boolean {
    const { measures } = this.change;
    if (measures?.cube !== this.facts.name) return true;
    if (argument === undefined) return false;
    return argument.expression.kind !== 'column' || measures.columns.includes(columnIdentity(argument));
  }

  /** Tells the coordinates of a level at which a changed fact may lie. */
  at(level: Level): CoordinateTest {
    if (!this.tests.has(level)) this.tests.set(level, this.testOf(level));
    return this.tests.get(level)!;
  }

  /** It may under a stand-in, which in a filter is for most of a level. */
  readonly mayLieUnder = ({ level, coordinate, isStandIn }: Member): boolean => isStandIn || this.at(level)(coordinate);

  mayLieIn(ranges: Iterable<Range>, filters: readonly Filter[]): boolean {
    return (
      [...ranges].every((range) => range.isWhole || range.members.some(this.mayLieUnder)) &&
      filters.every(({ tuples }) => tuples.some((tuple) => tuple.every(this.mayLieUnder)))
    );
  }

  private testOf(level: Level): CoordinateTest {
    const binding = this.facts.levels[level.id];
    // A parent's cell holds facts with other keys than its own.
    if (binding === undefined || level.hierarchy.levels.some(({ isParentChild }) => isParentChild)) return () => true;

    const columns = binding.constraining.map(columnIdentity);
    const factors = this.change.factors.map((factor) => factor.map((list) => matcher(list, columns)));
    const coordinates = this.space.coordinates(level);
    const known = new Map<number, boolean>();
    return (coordinate) => {
      if (!known.has(coordinate)) {
        const keys = coordinates.valuesOf(coordinate).map(keyIdentity);
        const mayLie = factors.every((factor) => factor.some((matches) => matches(keys)));
        known.set(coordinate, mayLie);
      }
      return known.get(coordinate)!;
    };
  }
}

/** Tells whether the keys of some columns agree with any row of a list, in the columns that both have. */
function matcher(list: KeyList, columns: readonly string[]): (keys: readonly string[]) => boolean {
  const common = columns.filter((column) => list.columns.includes(column));
  const pick = (keys: readonly string[], from: readonly string[]): string =>
    common.map((column) => keys[from.indexOf(column)]).join('\0');
  const rows = new Set(list.rows.map((row) => pick(row, list.columns)));
  return (keys) => rows.has(pick(keys, columns));
}
