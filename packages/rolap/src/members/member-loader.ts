import { type Candidates, compareMembers, type Member } from '@cubewright/calc/internal';
import { DatabaseError, type Predicate, type SqlValue, type ValueColumn, valueAt } from '@cubewright/dialects';
import type { CellValue, DataType } from '@cubewright/udf-sdk';
import { EngineError } from '../errors.ts';
import type { Settings } from '../settings/settings.ts';
import { paced } from '../sql/pacing.ts';
import { SharedLoads } from '../sql/shared-load.ts';
import type { SqlSession } from '../sql/sql-session.ts';
import type { FromClause } from '../star/star.ts';
import { type CalendarExtent, calendarRows, readExtent } from './calendar-rows.ts';
import { Census } from './census.ts';
import { Collation } from './collation.ts';
import type { HierarchyMembers } from './hierarchy-members.ts';
import { ingest, ingestAsColumns, type RowIds, recordFamilies } from './ingest.ts';
import { type Inquiry, inquiryKey, matchingAnyCase, matchingExactly } from './inquiry.ts';
import { LevelColumns } from './level-columns.ts';
import type { LevelMembers, Parent } from './level-members.ts';
import { MemberRows, valueIn } from './member-rows.ts';
import { atCoordinates, type MemberQuery, memberSelect, rowCountSelect, tablesFor } from './member-select.ts';
import { slipsOf } from './slips.ts';
import type { SummarizedRows } from './summarized-rows.ts';

export type MemberSettings = Pick<
  Settings,
  'collation' | 'columnarLevels' | 'maxMembers' | 'filterChildlessSnowflakeMembers'
>;

const FEW_MEMBERS = 1000;
/** What a member takes while it is made and put in order. */
const MEMBER_BYTES = 400;
/** A smaller level is likely to be listed, and costs little if it is not. */
const LARGE_LEVEL = 5000;

/** Reads one hierarchy's members into memory. Statements that ask for the same at the same time share one load. */
export class MemberLoader {
  private readonly loads = new SharedLoads<string>();
  /** Read once, so that all levels of a calendar have the same years. */
  private extent: CalendarExtent | undefined;
  private readonly collation: Collation;

  constructor(
    private readonly hierarchy: HierarchyMembers,
    private readonly settings: MemberSettings,
  ) {
    this.collation = new Collation(hierarchy, settings);
  }

  /** Everything under some ancestors of one level, down to `level`. */
  descendants(session: SqlSession, level: LevelMembers, ancestors: readonly Parent[]): Promise<void> {
    return this.loads.run(`under ${scopeKey(level, ancestors)}`, session, async (sql) => {
      const above = this.widerLevelAbove(level, ancestors);
      if (above) await this.descendants(sql, above, ancestors);
      await this.takeIn(level, ancestors, await this.fetchAll(sql, { level, where: this.under(ancestors) }));
    });
  }

  /** As `descendants`, but it gives up on a selection of more than `most` members, and on one that cannot be read. */
  descendantsIfCheap(
    session: SqlSession,
    level: LevelMembers,
    ancestors: readonly Parent[],
    most: number,
  ): Promise<void> {
    return this.loads.run(`hint ${scopeKey(level, ancestors)}`, session, async (sql) => {
      const where = this.under(ancestors);
      const above = this.widerLevelAbove(level, ancestors);
      if (above) await this.descendantsIfCheap(sql, above, ancestors, most);
      try {
        const isAboveKnown = this.widerLevelAbove(level, ancestors) === undefined;
        const limit = Math.min(most, this.settings.maxMembers);
        const rows = isAboveKnown ? await this.fetch(sql, { level, where }, limit) : undefined;
        if (rows) return await this.takeIn(level, ancestors, rows);
        for (const ancestor of ancestors) level.largeUnder.add(ancestor);
        if (ancestors.length === 1 && isAboveKnown && limit === most) level.manyUnder.add(ancestors[0]);
        if (where !== undefined) return;
        const counted = await sql.query(rowCountSelect(this.hierarchy), 'members');
        level.sizeBound = Number(valueAt(counted.columns[0]!, 0));
      } catch (error) {
        // If the members are needed after all, their own load will report it.
        if (!(error instanceof DatabaseError)) throw error;
      }
    });
  }

  byKey(session: SqlSession, level: LevelMembers, coordinates: readonly number[]): Promise<void> {
    return this.loads.run(`at ${level.index} ${coordinates}`, session, async (sql) => {
      await this.read(sql, { level, where: atCoordinates(level, coordinates) });
      for (const coordinate of coordinates) level.fetched.add(coordinate);
    });
  }

  /** The keys of a whole level whose own key tells its members apart, unless there are more than `most`. */
  census(session: SqlSession, level: LevelMembers, most: number): Promise<void> {
    return this.loads.run(`census ${level.index}`, session, async (sql) => {
      const limit = Math.min(most, this.settings.maxMembers);
      const columns = level.source.keys.map(({ expression }) => ({ expression }));
      const result = await sql.query({ ...this.from({ level }), columns, limit: limit + 1 }, 'members');
      const coordinates = result.rowCount > limit ? undefined : level.keyCodesOf(result.columns as ValueColumn[]);
      level.census ??= coordinates ? Census.of(level.level, coordinates, level.coordinates.size) : null;
    });
  }

  /** The members that inquiries of one shape find. */
  inquire(session: SqlSession, inquiries: readonly Inquiry[], matchCase: boolean): Promise<void> {
    const { hierarchy } = this;
    return this.loads.run(`inquiry ${matchCase} ${inquiries.map(inquiryKey)}`, session, async (sql) => {
      const where: Predicate = matchCase
        ? matchingExactly(hierarchy, inquiries)
        : { kind: 'or', operands: inquiries.map((inquiry) => matchingAnyCase(hierarchy, inquiry)) };
      await this.read(sql, { level: inquiries[0]!.level, where });
    });
  }

  /** The first members of a level, by caption, whose captions have a text in them. */
  async search(sql: SqlSession, level: LevelMembers, text: string, limit: number): Promise<Candidates> {
    if (this.hierarchy.source.dated) {
      await this.descendants(sql, level, [this.hierarchy.top]);
      return { members: level.all!, isComplete: true };
    }
    const { caption, name, key } = level.source;
    // A member without a caption goes by its name.
    const shown = [caption, name ?? key].flatMap((column) => column?.expression ?? []);
    const operands = shown.map((operand): Predicate => ({ kind: 'containsIgnoringCase', operand, text }));
    const { select, columns } = memberSelect(
      this.hierarchy,
      { level, where: { kind: 'or', operands } },
      this.from({ level }),
    );
    const orderBy = [...new Set([...shown, key.expression])].map((expression) => ({ expression }));
    const result = await sql.query({ ...select, orderBy, limit }, 'members');
    const rows = new MemberRows(result, columns);
    await this.collation.prepare(sql, level, rows);
    const ids = new Set((await paced(ingest(this.hierarchy, level, rows))).at(-1));
    return { members: [...ids].flatMap((id) => level.members[id] ?? []), isComplete: result.rowCount < limit };
  }

  /** The members under an ancestor whose names are one slip from a text, unless there are many. */
  async namedNearly(sql: SqlSession, level: LevelMembers, under: Parent, text: string): Promise<Member[]> {
    const { name, key } = level.source;
    const named: Predicate = { kind: 'in', operand: (name ?? key).expression, values: slipsOf(text) };
    const operands = [named, this.under([under]) ?? []].flat();
    const rows = await this.fetch(sql, { level, where: { kind: 'and', operands } }, FEW_MEMBERS);
    const ids = new Set(rows && (await paced(ingest(this.hierarchy, level, rows))).at(-1));
    const found = [...ids].map((id) => level.members[id]!);
    return found.filter((member) => under?.contains(member) ?? true).sort((a, b) => compareMembers(a, b));
  }

  /** All of a level that lies in the fact table, if an aggregate table has it. */
  fromSummaries(session: SqlSession, level: LevelMembers, summarized: SummarizedRows): Promise<void> {
    return this.loads.run(`summarized ${level.index}`, session, async (sql) => {
      const { columns } = memberSelect(this.hierarchy, { level }, this.from({ level }));
      const result = await summarized(this.hierarchy.source, columns, sql);
      if (result === undefined || result.rowCount > this.settings.maxMembers) return;
      await this.takeIn(level, [this.hierarchy.top], await this.admit(sql, level, new MemberRows(result, columns)));
    });
  }

  /** Some properties, by index, of some members of a level or else of all that have been made. */
  properties(
    session: SqlSession,
    level: LevelMembers,
    indexes: readonly number[],
    members?: readonly Member[],
  ): Promise<void> {
    const coordinates = members?.map((member) => member.coordinate);
    const key = `properties ${level.index} ${indexes} ${members?.map((member) => member.id)}`;
    return this.loads.run(key, session, async (sql) => {
      const properties = indexes.map((index) => level.source.properties[index]!);
      const where = coordinates && atCoordinates(level, coordinates);
      const { rows, ids } = await this.read(sql, { level, where, properties });
      for (const index of indexes) recordProperty(level, index, rows, ids.at(-1)!, members ?? level.members);
    });
  }

  /** Takes in all the rows under some ancestors. */
  private async takeIn(level: LevelMembers, ancestors: readonly Parent[], rows: MemberRows): Promise<void> {
    const { hierarchy } = this;
    const { columnarLevels } = this.settings;
    const isLarge = columnarLevels === 'always' || (columnarLevels && rows.count >= LARGE_LEVEL);
    if (isLarge && ancestors[0] === hierarchy.top && LevelColumns.suits(level)) {
      return paced(ingestAsColumns(hierarchy, level, rows));
    }
    return paced(recordFamilies(hierarchy, ancestors, await paced(ingest(hierarchy, level, rows))));
  }

  private async read(sql: SqlSession, query: MemberQuery): Promise<{ rows: MemberRows; ids: RowIds[] }> {
    const rows = await this.fetchAll(sql, query);
    return { rows, ids: await paced(ingest(this.hierarchy, query.level, rows)) };
  }

  private async fetchAll(sql: SqlSession, query: MemberQuery): Promise<MemberRows> {
    const rows = await this.fetch(sql, query, this.settings.maxMembers);
    if (rows !== undefined) return rows;
    throw new EngineError({
      code: 'LIMIT_MEMBERS',
      message: `The query reads more of ${query.level.level.uniqueName} than the ${this.settings.maxMembers} members that maxMembers allows.`,
    });
  }

  /** Gives nothing if there are more rows than `most`. */
  private async fetch(sql: SqlSession, query: MemberQuery, most: number): Promise<MemberRows | undefined> {
    if (this.hierarchy.source.dated) return this.wholeCalendar(sql, query.level);
    const { select, columns } = memberSelect(this.hierarchy, query, this.from(query));
    const limit = Number.isFinite(most) ? most + 1 : undefined;
    const result = await sql.query({ ...select, limit }, query.properties ? 'properties' : 'members');
    return result.rowCount > most ? undefined : this.admit(sql, query.level, new MemberRows(result, columns));
  }

  /** What comes before any row is taken in, as members that are half made would stay in the cache. */
  private async admit(sql: SqlSession, level: LevelMembers, rows: MemberRows): Promise<MemberRows> {
    const newMembers = rows.count - level.members.length;
    if (newMembers > FEW_MEMBERS) sql.memory?.checkShared(newMembers * MEMBER_BYTES);
    await this.collation.prepare(sql, level, rows);
    return rows;
  }

  /** It is small, and more rows than were asked for do no harm. */
  private async wholeCalendar(session: SqlSession, { index }: LevelMembers): Promise<MemberRows> {
    const { dated, levels } = this.hierarchy.source;
    await this.loads.run('extent', session, async (sql) => {
      this.extent ??= await readExtent(dated!, sql);
    });
    return calendarRows(levels.slice(0, index + 1), this.extent!);
  }

  private from(query: MemberQuery): FromClause {
    return tablesFor(this.hierarchy, query, this.settings.filterChildlessSnowflakeMembers);
  }

  /** The nearest level above that is read from fewer tables, and so may have members that this level's rows lack. */
  private widerLevelAbove(level: LevelMembers, ancestors: readonly Parent[]): LevelMembers | undefined {
    const { hierarchy, settings } = this;
    if (settings.filterChildlessSnowflakeMembers && hierarchy.source.needsAllTables) return undefined;
    const joinsOf = (each: LevelMembers): number | undefined => this.from({ level: each }).joins?.length;
    const between = hierarchy.levels.slice(hierarchy.levelUnder(ancestors[0])!.index, level.index);
    const wider = between.findLast((each) => joinsOf(each) !== joinsOf(level));
    return wider && ancestors.some((under) => !hierarchy.knows(wider, under)) ? wider : undefined;
  }

  private under(ancestors: readonly Parent[]): Predicate | undefined {
    if (ancestors[0] === this.hierarchy.top) return undefined;
    const coordinates = new Set(ancestors.map((ancestor) => ancestor!.coordinate));
    return atCoordinates(this.hierarchy.of(ancestors[0]!.level), [...coordinates]);
  }
}

function scopeKey(level: LevelMembers, ancestors: readonly Parent[]): string {
  return `${level.index} ${ancestors[0]?.level.depth} ${ancestors.map((ancestor) => ancestor?.id)}`;
}

/** A value that is already known stays, and a member that was asked for and has no row any more gets null. */
function recordProperty(
  level: LevelMembers,
  index: number,
  rows: MemberRows,
  ids: RowIds,
  asked: readonly Member[],
): void {
  const values = level.propertyValues[index]!;
  const column = rows.column(level.source.properties[index]!);
  const { type } = level.level.properties[index]!;
  while (values.length < level.members.length) values.push(undefined);
  ids.forEach((id, row) => {
    if (id >= 0 && values[id] === undefined) values[id] = propertyValue(valueIn(column, row), type);
  });
  for (const { id } of asked) values[id] ??= null;
}

function propertyValue(value: SqlValue, type: DataType): CellValue {
  if (typeof value === 'bigint') return type === 'string' ? String(value) : Number(value);
  if (typeof value === 'number' && type === 'boolean') return value !== 0;
  const isNumeric = type === 'numeric' || type === 'integer';
  return isNumeric && typeof value === 'string' && /^-?\d+(\.\d+)?$/.test(value) ? Number(value) : value;
}
