import type { Database } from '@cubewright/dialects';
import type { CubeModel } from '../../cubes/cube-model.ts';
import { EngineError } from '../../errors.ts';
import type { Model, Role } from '../../model/index.ts';
import { TableGraph } from '../../model/table-graph.ts';
import { SchemaError } from '../../schema-files.ts';
import type { KeptRows } from '../../sql/kept-rows.ts';
import { ColumnChecks } from './check-columns.ts';
import { gapIn } from './cover-cube.ts';
import { type Refuse, RowRules } from './row-rules.ts';
import { type UserRules, uniteRows } from './unite-rows.ts';

/** Reads the row filters of roles against one schema and its database. */
export class RowSecurity {
  private readonly graph: TableGraph;
  private readonly columnChecks: ColumnChecks;

  constructor(
    private readonly schema: Model,
    private readonly database: Pick<Database, 'columns' | 'dialect'>,
  ) {
    this.graph = new TableGraph(schema);
    this.columnChecks = new ColumnChecks(database);
  }

  rulesOf(role: Role): RowRules {
    const refuse: Refuse = (reason, place, suggestions) => {
      const message = `The role ${JSON.stringify(role.name)} is not valid: ${reason}.`;
      throw this.schema.roles.includes(role)
        ? new SchemaError({ code: 'SCHEMA_ROW_FILTER', message, suggestions, ...place })
        : new EngineError({ code: 'ACCESS_INVALID_ROLE', message, suggestions });
    };
    return new RowRules(role, this.graph, refuse);
  }

  /** Whether the rules hold for all that a cube reads. If not the role is refused, unless the schema lacks that cube. */
  cover(rules: RowRules, model: CubeModel): boolean {
    const gap = gapIn(rules, model, this.graph);
    if (gap !== undefined && !model.isImplied) rules.refuse(gap, rules.role.place);
    return gap === undefined;
  }

  checkColumns(rules: RowRules, models: Iterable<CubeModel>): Promise<void> {
    const read = [...models].flatMap(({ name }) => [...this.graph.tablesOf(name)]);
    return this.columnChecks.check(rules, new Set([...rules.filters.keys(), ...read]));
  }

  unite(roles: readonly UserRules[], { name }: CubeModel): KeptRows | undefined {
    return uniteRows(roles, this.graph.tablesOf(name), this.database.dialect);
  }
}
