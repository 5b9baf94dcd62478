import type { ColumnBatch, ColumnType, SqlValue } from '@cubewright/dialects';
import type { Workspace } from '@cubewright/dialects/internal';
import type { Tally } from '../contents/manifest.ts';
import { emptyTally, type Storage, stageValues } from './tally.ts';

/** So many values are gathered before they go to DuckDB, which bounds the heap that a table of any size takes. */
const VALUES_AT_ONCE = 200_000;
const CHARACTERS_AT_ONCE = 16_000_000;

export interface StagedColumn {
  readonly type: ColumnType;
  readonly tally: Tally;
  padded?: boolean | undefined;
  isSingle?: boolean | undefined;
}

interface Slot {
  readonly column: number;
  readonly form: 'numbers' | 'texts';
}

/** A table in which a statement's rows wait until their types are known. DuckDB moves it to disk as it grows. */
export class Stage {
  readonly columns: readonly StagedColumn[];
  rowCount = 0;
  /** The table's columns, each but the first added when a value first needs it. */
  private readonly slots: Slot[] = [];

  constructor(
    private readonly duckdb: Workspace,
    readonly name: string,
    columns: readonly { readonly type: ColumnType; readonly tally?: Tally | undefined }[],
  ) {
    this.columns = columns.map(({ type, tally }) => ({ type, tally: { ...(tally ?? emptyTally()) } }));
  }

  async fill(batches: AsyncIterable<ColumnBatch>, onRows?: (rowCount: number) => void): Promise<void> {
    const first: Slot = { column: 0, form: /^(text|time|other)$/.test(this.columns[0]!.type) ? 'texts' : 'numbers' };
    await this.duckdb.execute(`create table ${this.name} (${definitionOf(first)})`);
    this.slots.push(first);

    let pending: SqlValue[][] = this.columns.map(() => []);
    let characters = 0;
    for await (const batch of batches) {
      for (const [index, { values, padded, isSingle }] of batch.columns.entries()) {
        Object.assign(this.columns[index]!, { padded, isSingle });
        const gathered = pending[index]!;
        for (const value of values) {
          gathered.push(value);
          if (typeof value === 'string') characters += value.length;
        }
      }
      if (pending.length * pending[0]!.length < VALUES_AT_ONCE && characters < CHARACTERS_AT_ONCE) continue;
      await this.append(pending);
      onRows?.(this.rowCount);
      pending = this.columns.map(() => []);
      characters = 0;
    }
    await this.append(pending);
    onRows?.(this.rowCount);
  }

  /** The SQL that reads a column in its final type. */
  sqlOf(column: number, { typeName, fromNumber }: Storage): string {
    const forms = this.slots
      .filter((slot) => slot.column === column)
      .map((slot) => (slot.form === 'numbers' ? fromNumber(nameOf(slot)) : `cast(${nameOf(slot)} as ${typeName})`));
    return forms.length > 1 ? `coalesce(${forms.join(', ')})` : (forms[0] ?? `cast(null as ${typeName})`);
  }

  private async append(lists: readonly SqlValue[][]): Promise<void> {
    const rowCount = lists[0]!.length;
    const staged = this.columns.map(({ type, tally }, index) => stageValues(lists[index]!, type, tally));
    for (const [column, forms] of staged.entries()) {
      for (const form of ['numbers', 'texts'] as const) {
        if (!forms[form] || this.slots.some((slot) => slot.column === column && slot.form === form)) continue;
        await this.duckdb.execute(`alter table ${this.name} add column ${definitionOf({ column, form })}`);
        this.slots.push({ column, form });
      }
    }
    const values = this.slots.map(({ column, form }) => staged[column]![form] ?? new Array<null>(rowCount).fill(null));
    await this.duckdb.appendColumns(this.name, values);
    this.rowCount += rowCount;
  }
}

function nameOf({ column, form }: Slot): string {
  return `${form}_${column}`;
}

function definitionOf(slot: Slot): string {
  return `${nameOf(slot)} ${slot.form === 'numbers' ? 'double' : 'varchar'}`;
}
