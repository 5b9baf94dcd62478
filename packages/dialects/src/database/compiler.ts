import { malformed } from '../compile/fragments.ts';
import { render } from '../compile/render.ts';
import type { Compilation } from '../compile/scope.ts';
import type { Dialect, Sql } from '../dialect/dialect.ts';
import type { DriverColumn } from '../driver/driver.ts';
import type { Lease } from '../pool/lease.ts';
import type { SqlStatement } from '../statement/select.ts';

/** Long enough to serve a burst of statements, short enough that another program's ALTER TABLE is soon noticed. */
const TYPE_LIFETIME = 10_000;

/** Compiles statements, asking the database for the types of the expressions that they compare with values. */
export class Compiler {
  readonly dialect: Dialect;
  /** By the text of the query that found each. */
  #types = new Map<string, DriverColumn>();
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
    for (;;) {
      const unknown = new Map<string, SqlStatement>();
      const describe = (probe: Sql): DriverColumn | undefined => {
        const statement = render(probe, dialect);
        if (!types.has(statement.sql)) unknown.set(statement.sql, statement);
        return types.get(statement.sql);
      };
      const value = withinStack(() => work({ dialect, describe }));
      if (unknown.size === 0) return value;
      for (const probe of unknown.values()) types.set(probe.sql, (await lease.describe(probe))[0]!);
    }
  }

  forgetTypes(): void {
    this.#types = new Map();
    this.#expiry = performance.now() + TYPE_LIFETIME;
  }
}

function withinStack<Value>(compile: () => Value): Value {
  try {
    return compile();
  } catch (error) {
    throw error instanceof RangeError ? malformed('it is too large, or nested too deeply') : error;
  }
}
