import type { Database } from '@cubewright/dialects';
import type { CubeModel } from '../cubes/cube-model.ts';
import { EngineError } from '../errors.ts';
import type { Model, Role } from '../model/index.ts';
import type { RoleInput } from '../schema-files.ts';
import type { KeptRows } from '../sql/kept-rows.ts';
import { readRole } from '../translate/roles.ts';
import { type Attributes, filterValues } from './rows/filter-values.ts';
import type { RowRules } from './rows/row-rules.ts';
import { RowSecurity } from './rows/row-security.ts';
import { type CubeRules, rulesOf } from './rules.ts';

/** The name of one of the schema's roles, or a role built in code. */
export type RoleChoice = string | RoleInput;

/** The rules of each role that opens a cube. Undefined when the request has no role, and so sees everything. */
export type Rights = ((model: CubeModel) => readonly CubeRules[]) | undefined;

/** The rows that a request sees of a cube that it may open. Undefined, at either step, when it sees them all. */
export type RowRights = ((model: CubeModel) => Promise<KeptRows | undefined>) | undefined;

/** A role that is no union. */
interface PlainRole {
  /** Those that it opens. */
  readonly cubes: ReadonlyMap<CubeModel, CubeRules>;
  /** Absent if it has no row filter. */
  readonly rows?: RowRules;
}

/** The schema's roles. A role built in code is read again for each request. */
export class RoleBook {
  private readonly named = new Map<string, readonly PlainRole[]>();
  private readonly declared: ReadonlySet<PlainRole>;
  private readonly rowSecurity: RowSecurity;

  constructor(
    private readonly schema: Model,
    private readonly cubes: readonly CubeModel[],
    database: Database,
  ) {
    this.rowSecurity = new RowSecurity(schema, database);
    for (const role of schema.roles) this.named.set(role.name, this.flatten(role));
    this.declared = new Set([...this.named.values()].flat());
  }

  get names(): string[] {
    return [...this.named.keys()];
  }

  /** What the schema's roles say of a cube. */
  rulesFor(model: CubeModel): CubeRules[] {
    return opening(model, this.declared);
  }

  /** Refuses the schema if the row filters of its roles do not fit the database's columns. */
  checkRowFilters(): Promise<void> {
    return this.checkColumns(this.declared);
  }

  /** A role that is built in code may have no name. One that is no role at all is refused when it is used. */
  namesOf(given: RoleChoice | readonly RoleChoice[] | undefined): string[] | undefined {
    const chosen = given === undefined ? this.schema.defaultRole : given;
    if (chosen === undefined) return undefined;
    return [chosen].flat().flatMap((choice) => (typeof choice === 'string' ? choice : (choice?.name ?? [])));
  }

  rightsOf(
    given: RoleChoice | readonly RoleChoice[] | undefined,
    attributes: Attributes,
  ): { readonly rights: Rights; readonly rowRights: RowRights } {
    const chosen = given === undefined ? this.schema.defaultRole : given;
    if (chosen === undefined) return { rights: undefined, rowRights: undefined };
    const choices: readonly RoleChoice[] = Array.isArray(chosen) ? chosen : [chosen];
    if (choices.length === 0) {
      throw new EngineError({ code: 'ACCESS_NO_ROLE', message: 'The list of roles is empty, so nothing may be seen.' });
    }
    const roles = new Set(
      choices.flatMap((choice) => (typeof choice === 'string' ? this.find(choice) : this.flatten(readRole(choice)))),
    );
    return { rights: (model) => opening(model, roles), rowRights: this.rowRightsOf([...roles], attributes) };
  }

  private rowRightsOf(roles: readonly PlainRole[], attributes: Attributes): RowRights {
    if (roles.every(({ rows }) => rows === undefined)) return undefined;
    const held = roles.map(({ cubes, rows }) => ({
      cubes,
      rows: rows && { rules: rows, values: filterValues(rows.role, attributes) },
    }));
    return async (model) => {
      await this.checkColumns(roles.filter((role) => !this.declared.has(role)));
      const rows = held.filter(({ cubes }) => cubes.has(model)).map((role) => role.rows);
      return rows.every((each) => each !== undefined) ? this.rowSecurity.unite(rows, model) : undefined;
    };
  }

  private async checkColumns(roles: Iterable<PlainRole>): Promise<void> {
    for (const { rows, cubes } of roles) if (rows) await this.rowSecurity.checkColumns(rows, cubes.keys());
  }

  private flatten(role: Role): readonly PlainRole[] {
    if (role.union !== undefined) return [...new Set(role.union.flatMap((name) => this.find(name)))];
    const cubes = rulesOf(role, this.cubes, this.schema);
    if (role.rowFilters.length === 0) return [{ cubes }];
    const rows = this.rowSecurity.rulesOf(role);
    return [{ rows, cubes: new Map([...cubes].filter(([model]) => this.rowSecurity.cover(rows, model))) }];
  }

  private find(name: string): readonly PlainRole[] {
    const roles = this.named.get(name);
    if (roles !== undefined) return roles;
    // No suggestions: whoever has no role yet may not learn which there are.
    throw new EngineError({ code: 'ACCESS_UNKNOWN_ROLE', message: `The schema has no role ${JSON.stringify(name)}.` });
  }
}

function opening(model: CubeModel, roles: ReadonlySet<PlainRole>): CubeRules[] {
  return Array.from(roles, ({ cubes }) => cubes.get(model)).filter((rules) => rules !== undefined);
}
