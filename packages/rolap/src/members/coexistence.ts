/**
 * Which members of different hierarchies share a row of their dimension. For months and weeks that is one statement,
 *
 *     select distinct year, quarter, month, week from day
 *
 * whose rows are kept as long as the members of all those hierarchies are.
 */
import { type Coexistence, keyText, type Level, type Member } from '@cubewright/calc/internal';
import type { SqlValue, ValueColumn } from '@cubewright/dialects';
import { EngineError } from '../errors.ts';
import type { Table } from '../model/index.ts';
import type { SqlSession } from '../sql/sql-session.ts';
import { StarBuilder } from '../star/star-builder.ts';
import type { LevelMembers } from './level-members.ts';
import { valueIn } from './member-rows.ts';
import type { MemberStore, StoredHierarchy } from './member-store.ts';

interface Side extends StoredHierarchy {
  readonly level: LevelMembers;
}

/** The key values of each level in turn, as one text for each combination that exists. */
type Combinations = ReadonlySet<string>;

interface Known {
  readonly levels: readonly LevelMembers[];
  readonly combinations: Combinations;
}

/** By the first level. A flush makes new levels, and so leaves these behind. */
const KNOWN = new WeakMap<LevelMembers, Map<string, Known>>();

export class SharedRows {
  private readonly sides: readonly Side[];
  readonly key: string;

  constructor(
    levels: readonly Level[],
    private readonly store: MemberStore,
  ) {
    this.key = levels.map(({ id }) => id).join();
    this.sides = levels.map((level) => {
      const stored = store.of(level.hierarchy);
      return { ...stored, level: stored.members.of(level) };
    });
  }

  /** Undefined until `load` has run, and null for hierarchies that have no table in common. */
  test(): Coexistence | null | undefined {
    const { sides } = this;
    const roots = sides.map(({ members }) => identityOf(members.source.modelled.tables.root));
    if (roots.some((root) => root !== roots[0])) return null;
    const known = KNOWN.get(sides[0]!.level)?.get(this.key);
    if (!known?.levels.every((level, index) => level === sides[index]!.level)) return undefined;

    const exists = (members: readonly Member[], index: number, values: readonly SqlValue[]): boolean => {
      const level = sides[index]?.level;
      if (level === undefined) return known.combinations.has(textOf(values));
      return holdersOfRows(members[index]!, level).some(({ coordinate }) =>
        exists(members, index + 1, [...values, ...level.coordinates.valuesOf(coordinate)]),
      );
    };
    return (members) => exists(members, 0, []);
  }

  async load(sql: SqlSession): Promise<void> {
    const levels = this.sides.map(({ level }) => level);
    const isCalendar = this.sides[0]!.members.source.dated !== undefined;
    const combinations = await (isCalendar ? this.fromDays(sql) : this.fromTable(sql));
    const known = KNOWN.get(levels[0]!) ?? new Map<string, Known>();
    KNOWN.set(levels[0]!, known.set(this.key, { levels, combinations }));
  }

  private async fromTable(sql: SqlSession): Promise<Combinations> {
    const builder = new StarBuilder(this.sides[0]!.members.source.modelled.tables.root, sql.dialect);
    const wanted = this.sides.flatMap(({ members, level }) => {
      const { tables, levels } = members.source.modelled;
      const placement = builder.place(tables, tables.root, builder.star.root);
      return levels[level.index]!.attribute.key.map((column) => builder.column(column, placement));
    });
    const columns = [...new Set(wanted)];
    const { maxMembers } = this.store.settings;
    const result = await sql.query(
      {
        ...builder.star.from(columns),
        distinct: true,
        columns: columns.map(({ expression }) => ({ expression, read: 'value' })),
        limit: Number.isFinite(maxMembers) ? maxMembers + 1 : undefined,
      },
      'members',
    );
    if (result.rowCount > maxMembers) {
      const names = this.sides.map(({ level }) => level.level.uniqueName).join(' and ');
      const message = `${names} have too many combinations. The setting maxMembers allows ${maxMembers.toLocaleString('en-US')}.`;
      throw new EngineError({ code: 'LIMIT_MEMBERS', message });
    }

    const read = wanted.map((column) => result.columns[columns.indexOf(column)] as ValueColumn);
    const combinations = new Set<string>();
    for (let row = 0; row < result.rowCount; row++) combinations.add(textOf(read.map((each) => valueIn(each, row))));
    return combinations;
  }

  /** A calendar has no table. Its hierarchies end in the same days. */
  private async fromDays(sql: SqlSession): Promise<Combinations> {
    const byDay = new Map<string, SqlValue[]>();
    for (const { members, loader, level } of this.sides) {
      const days = members.levels.at(-1)!;
      if (days.all === undefined) await loader.descendants(sql, days, [members.top]);
      for (const day of days.all!) {
        let period = day;
        while (period.level !== level.level) period = period.parent!;
        const key = textOf([day.key]);
        byDay.set(key, [...(byDay.get(key) ?? []), ...level.coordinates.valuesOf(period.coordinate)]);
      }
    }
    return new Set(Array.from(byDay.values(), textOf));
  }
}

/** A member of a parent-child level stands for the rows of its descendants too. */
function holdersOfRows(member: Member, { tree }: LevelMembers): readonly Member[] {
  if (tree === undefined || member.nature === 'data') return [member];
  return tree.members.slice(member.position, tree.ends[member.position]);
}

function identityOf({ relation, filter }: Table): string {
  return JSON.stringify([{ ...relation, alias: undefined }, filter]);
}

function textOf(values: readonly SqlValue[]): string {
  return JSON.stringify(values.map((value) => (value === null ? null : keyText(value, 'timestamp'))));
}
