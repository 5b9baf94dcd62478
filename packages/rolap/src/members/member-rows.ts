import { keyName, keyText, Member, type MemberDetail, type OrderKey } from '@cubewright/calc/internal';
import type { Result, SqlValue, ValueColumn } from '@cubewright/dialects';
import type { DataType } from '@cubewright/udf-sdk';
import { periodName } from '../calendar/periods.ts';
import type { LevelSource } from '../star/hierarchy-source.ts';
import type { StarColumn } from '../star/star.ts';
import type { LevelMembers, Parent } from './level-members.ts';
import { signedDetail } from './unary-operators.ts';

/** The rows of a statement that reads members, with the columns that it selected. */
export class MemberRows {
  readonly count: number;

  constructor(
    private readonly result: Result,
    private readonly selected: readonly StarColumn[],
  ) {
    this.count = result.rowCount;
  }

  slice(start: number, end: number): MemberRows {
    const columns = this.allColumns.map((each) => ({
      ...each,
      codes: each.codes.subarray(start, end),
    }));
    return new MemberRows({ ...this.result, rowCount: Math.min(end, this.count) - start, columns }, this.selected);
  }

  get allColumns(): readonly ValueColumn[] {
    return this.result.columns.slice(0, this.selected.length) as ValueColumn[];
  }

  column(column: StarColumn): ValueColumn {
    return this.result.columns[this.selected.indexOf(column)] as ValueColumn;
  }

  columns(columns: readonly StarColumn[]): ValueColumn[] {
    return columns.map((column) => this.column(column));
  }
}

export function valueIn({ codes, values }: ValueColumn, row: number): SqlValue {
  return values[codes[row]!]!;
}

/** Reads what orders a row's member among its siblings. Undefined where its key does. */
export function orderKeysOf(
  { ordinal, order }: LevelSource,
  rows: MemberRows,
): ((row: number) => OrderKey) | undefined {
  if (ordinal !== undefined) {
    const column = rows.column(ordinal);
    return (row) => valueIn(column, row);
  }
  const columns = rows.columns(order);
  return columns.length === 0 ? undefined : (row) => columns.map((column) => valueIn(column, row));
}

/** Makes a level's next member from one row, and adds it to the level. */
export type MakeMember = (row: number, parent: Parent, coordinate: number) => Member;

/** Makes a member from one row, and leaves the level as it is. */
export type DraftMember = (row: number, parent: Parent, coordinate: number, id: number) => Member;

export function memberMaker(members: LevelMembers, rows: MemberRows): MakeMember {
  const draft = memberDrafter(members, rows);
  return (row, parent, coordinate) => {
    const member = draft(row, parent, coordinate, members.members.length);
    members.add(member);
    return member;
  };
}

export function memberDrafter(members: LevelMembers, rows: MemberRows): DraftMember {
  const { source, level } = members;
  const keys = rows.column(source.key);
  const orderKeyIn = orderKeysOf(source, rows);
  const [names, captions, operators] = [source.name, source.caption, source.unaryOperator].map(
    (column) => column && rows.column(column),
  );
  const nullName = level.hierarchy.nullMember.name;
  members.keyTypes = rows.columns(source.keys).map(textTypeOf);
  const keyParts =
    level.hierarchy.namesByKey && source.keys.length > 1 ? rows.columns(source.keys).toReversed() : undefined;
  const { textOrder } = members;
  const isPadded = (names ?? keys).padded;
  const shared: MemberDetail | undefined = textOrder || isPadded ? { textOrder, isPadded } : undefined;

  return (row, parent, coordinate, id) => {
    const key = valueIn(keys, row);
    // Any other name is the key as text, which a member works out when asked.
    const name = names || key instanceof Date || level.isRagged ? nameIn(names ?? keys, row, nullName) : undefined;
    const parts = keyParts ? { ...shared, keyParts: keyParts.map((column) => valueIn(column, row)) } : shared;
    const signed = operators && signedDetail(valueIn(operators, row), level);
    return new Member({
      level,
      parent,
      key,
      name: (source.period && periodName(source.period, key)) ?? name,
      caption: captions && valueIn(captions, row) !== null ? textIn(captions, row) : undefined,
      orderKey: orderKeyIn?.(row),
      isHidden: level.isRagged && isHidden(name!, valueIn(names ?? keys, row), parent),
      id,
      coordinate,
      detail: parts && signed ? { ...parts, ...signed } : (parts ?? signed),
    });
  };

  function isHidden(name: string, value: SqlValue, parent: Parent): boolean {
    return source.hideMemberIf === 'IfBlankName' ? value === null || name.trim() === '' : name === parent?.name;
  }
}

function nameIn(column: ValueColumn, row: number, nullName: string): string {
  return keyName(valueIn(column, row), textTypeOf(column), nullName);
}

function textIn(column: ValueColumn, row: number): string {
  return keyText(valueIn(column, row), textTypeOf(column));
}

/** Of all types, only a date is written in more than one way. */
function textTypeOf(column: ValueColumn): DataType {
  return column.type === 'date' ? 'date' : 'timestamp';
}
