import { malformed } from '../compile/fragments.ts';
import { render } from '../compile/render.ts';
import type { Compilation } from '../compile/scope.ts';
import type { Dialect, Sql } from '../dialect/dialect.ts';
import type { DriverColumn } from '../driver/driver.ts';
import { DatabaseError } from '../errors/database-error.ts';
import type { Lease } from '../pool/lease.ts';
import type { SqlStatement } from '../statement/select.ts';
import { describeWithCollations } from './collation-probe.ts';
import { describeTogether } from './type-probes.ts';

/** Long enough to serve a burst of statements, short enough that another program's ALTER TABLE is soon noticed. */
const TYPE_LIFETIME = 10_000;
const SLOW_TYPE_LIFETIME = 300_000;

/** Compiles statements, asking the database for the types of the expressions that they compare with values. */
export class Compiler {
  readonly dialect: Dialect;
  /** By the text of the query that found each. */
  #types = new Map<string, readonly DriverColumn[]>();
  #expiry = 0;

  constructor(dialect: Dialect) {
    this.dialect = dialect;
  }

  compile(build: (compilation: Compilation) => Sql, lease: Lease): Promise<SqlStatement> {
    return this.withTypes((compilation) => render(build(compilation), this.dialect), lease);
  }

  /** Repeats some work until it has had every type that it asks for. */
  async withTypes<Value>(work: (compilation: Compilation) => Value, lease: Lease): Promise<Value> {
    if (performance.now() > this.#expiry) this.forgetTypes();
    const { dialect } = this;
    const types = this.#types;
    let together = dialect.slowStatements === true && !dialect.looseEquality;
    for (;;) {
      const unknown = new Map<string, Sql>();
      const columnsOf = (probe: Sql): readonly DriverColumn[] | undefined => {
        const { sql } = render(probe, dialect);
        if (!types.has(sql)) unknown.set(sql, probe);
        return types.get(sql);
      };
      const describe: Compilation['describe'] = (probe, whole) => {
        if (!whole || !together) return columnsOf(probe)?.[0];
        const columns = columnsOf(whole.probe);
        return columns && (columnNamed(whole.name, columns) ?? columnsOf(probe)?.[0]);
      };
      const value = withinStack(() => work({ dialect, describe }));
      if (unknown.size === 0) return value;
      if (together) {
        const described = await describeTogether([...unknown.values()], lease, dialect);
        // One by one, the probes either show which is at fault, or keep to the columns that the user may read.
        if (!described) together = false;
        else for (const [index, sql] of [...unknown.keys()].entries()) types.set(sql, described[index]!);
      } else if (dialect.looseEquality) {
        const described = await describeWithCollations([...unknown.values()], lease, dialect).catch(async (error) => {
          // Inside a join, DuckDB takes a column that is missing for one of another table. Alone, the probe names it.
          if (error instanceof DatabaseError && error.code === 'DATABASE_STATEMENT') {
            for (const probe of unknown.values()) await lease.describe(render(probe, dialect));
          }
          throw error;
        });
        for (const [index, sql] of [...unknown.keys()].entries()) types.set(sql, [described[index]!]);
      } else {
        for (const [sql, probe] of unknown) types.set(sql, await lease.describe(render(probe, dialect)));
      }
    }
  }

  forgetTypes(): void {
    this.#types = new Map();
    this.#expiry = performance.now() + (this.dialect.slowStatements ? SLOW_TYPE_LIFETIME : TYPE_LIFETIME);
  }
}

/** A database that ignores the case of names may report one in another case. */
function columnNamed(name: string, columns: readonly DriverColumn[]): DriverColumn | undefined {
  const alike = columns.filter((column) => column.name.toLowerCase() === name.toLowerCase());
  return alike.length === 1 ? alike[0] : undefined;
}

function withinStack<Value>(compile: () => Value): Value {
  try {
    return compile();
  } catch (error) {
    throw error instanceof RangeError ? malformed('it is too large, or nested too deeply') : error;
  }
}
