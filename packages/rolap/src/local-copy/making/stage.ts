import type { ColumnBatch, ColumnType } from '@cubewright/dialects';
import type { ColumnAppender, Workspace } from '@cubewright/dialects/internal';
import type { Tally } from '../contents/manifest.ts';
import { emptyTally, type Storage, stageValues } from './tally.ts';

const ROWS_PER_REPORT = 20_000;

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
  private appender: ColumnAppender | undefined;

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

    let told = 0;
    try {
      for await (const batch of batches) {
        await this.append(batch);
        if (this.rowCount - told < ROWS_PER_REPORT) continue;
        told = this.rowCount;
        onRows?.(told);
      }
    } finally {
      this.closeAppender();
    }
    onRows?.(this.rowCount);
  }

  /** The SQL that reads a column in its final type. */
  sqlOf(column: number, { typeName, fromNumber }: Storage): string {
    const forms = this.slots
      .filter((slot) => slot.column === column)
      .map((slot) => (slot.form === 'numbers' ? fromNumber(nameOf(slot)) : `cast(${nameOf(slot)} as ${typeName})`));
    return forms.length > 1 ? `coalesce(${forms.join(', ')})` : (forms[0] ?? `cast(null as ${typeName})`);
  }

  private async append({ rowCount, columns }: ColumnBatch): Promise<void> {
    const staged = this.columns.map((column, index) => {
      const { values, padded, isSingle } = columns[index]!;
      Object.assign(column, { padded, isSingle });
      return stageValues(values, column.type, column.tally);
    });
    for (const [column, forms] of staged.entries()) {
      for (const form of ['numbers', 'texts'] as const) {
        if (!forms[form] || this.slots.some((slot) => slot.column === column && slot.form === form)) continue;
        this.closeAppender();
        await this.duckdb.execute(`alter table ${this.name} add column ${definitionOf({ column, form })}`);
        this.slots.push({ column, form });
      }
    }
    this.appender ??= await this.duckdb.openAppender(this.name);
    this.appender.append(
      this.slots.map(({ column, form }) => staged[column]![form] ?? new Array<null>(rowCount).fill(null)),
    );
    this.rowCount += rowCount;
  }

  private closeAppender(): void {
    const { appender } = this;
    this.appender = undefined;
    appender?.close();
  }
}

function nameOf({ column, form }: Slot): string {
  return `${form}_${column}`;
}

function definitionOf(slot: Slot): string {
  return `${nameOf(slot)} ${slot.form === 'numbers' ? 'double' : 'varchar'}`;
}
