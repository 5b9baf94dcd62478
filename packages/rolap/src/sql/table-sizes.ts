import { setTimeout } from 'node:timers/promises';
import type { Database, Relation } from '@cubewright/dialects';

const MAX_AGE_MILLISECONDS = 600_000;
/** Plans are right without the sizes, so a slow catalog does not hold up a new engine. */
const PATIENCE_MILLISECONDS = 1000;

interface Reading {
  readonly at: number;
  readonly done: Promise<void>;
}

/** The database's own estimates of the rows in its tables. They choose between plans, and never decide an answer. */
export class TableSizes {
  private readonly rowsBySchema = new Map<string | undefined, ReadonlyMap<string, number | undefined>>();
  private readonly readings = new Map<string | undefined, Reading>();

  constructor(
    private readonly database: Pick<Database, 'tables'>,
    /** A local copy has counted its tables. */
    private readonly copy?: { rowsOf(relation: Relation): number | undefined },
  ) {}

  async prepare(relations: readonly Relation[]): Promise<void> {
    const uncounted = relations.filter((relation) => this.copy?.rowsOf(relation) === undefined);
    const readings = uncounted.flatMap((relation) => (relation.kind === 'table' ? this.read(relation.schema) : []));
    await Promise.race([Promise.all(readings), setTimeout(PATIENCE_MILLISECONDS, undefined, { ref: false })]);
  }

  /** It never waits: an old estimate serves while a new one is read. */
  rowsOf(relation: Relation): number | undefined {
    if (relation.kind === 'rows') return relation.rows.length;
    const counted = this.copy?.rowsOf(relation);
    if (counted !== undefined || relation.kind !== 'table') return counted || undefined;
    void this.read(relation.schema);
    return this.rowsBySchema.get(relation.schema)?.get(relation.name.toLowerCase()) || undefined;
  }

  private read(schema: string | undefined): Promise<void> {
    const at = Date.now();
    const last = this.readings.get(schema);
    if (last !== undefined && at - last.at < MAX_AGE_MILLISECONDS) return last.done;
    // A user who may not read the catalog gets plans from guesses.
    const done = this.fetch(schema).catch(() => {});
    this.readings.set(schema, { at, done });
    return done;
  }

  private async fetch(schema: string | undefined): Promise<void> {
    const tables = await this.database.tables({ schema });
    this.rowsBySchema.set(schema, new Map(tables.map((table) => [table.name.toLowerCase(), table.estimatedRows])));
  }
}
