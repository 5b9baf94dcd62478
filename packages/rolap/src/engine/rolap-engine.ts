import { setImmediate } from 'node:timers/promises';
import {
  browseCube,
  type CubeBrowser,
  describeFunctions,
  executeQuery,
  type FunctionDescription,
  type FunctionRegistry,
  listParameters,
  type ParameterInfo,
  type Result,
  type StatementOptions,
  validateCube,
  visibleCube,
} from '@cubewright/calc';
import type { Database } from '@cubewright/dialects';
import {
  MdxError,
  type NameSegment,
  nearestNames,
  parseStatement,
  quoteName,
  type SelectStatement,
} from '@cubewright/mdx-parser';
import type { SchemaDocument, SchemaProblem } from '@cubewright/schema';
import type { Cube } from '@cubewright/udf-sdk';
import { EngineError } from '../errors.ts';
import type { CubeModel } from '../model/cube-model.ts';
import { findNamed } from '../model/model-context.ts';
import type { Settings } from '../settings/settings.ts';
import { SqlSession } from '../sql/sql-session.ts';
import type { BrowseOptions, Engine, QueryOptions, SelectOptions } from './engine.ts';
import { Generation } from './generation.ts';
import { openSource } from './open-source.ts';
import { RunningStatements } from './running-statements.ts';

export interface EngineParts {
  readonly document: SchemaDocument;
  readonly cubes: readonly CubeModel[];
  readonly database: Database;
  readonly functions: FunctionRegistry;
  readonly settings: Settings;
}

export class RolapEngine implements Engine {
  readonly schemaName: string;
  readonly schemaDescription: string | undefined;
  readonly warnings: readonly SchemaProblem[];
  private readonly statements = new RunningStatements();
  private generation: Generation;

  constructor(private readonly parts: EngineParts) {
    this.schemaName = parts.document.schema.name;
    this.schemaDescription = parts.document.schema.description;
    this.warnings = parts.document.warnings;
    this.generation = new Generation(parts.settings);
  }

  functions(): FunctionDescription[] {
    return describeFunctions(this.parts.functions);
  }

  query(mdx: string | SelectStatement, options: SelectOptions = {}): Promise<Result> {
    const { memberProperties } = options;
    return this.run(options, (open) => {
      const select = selectOf(mdx);
      return executeQuery(select, { ...open(this.cubeNamed(cubeNameOf(select))), memberProperties });
    });
  }

  parameters(mdx: string | SelectStatement, options: QueryOptions = {}): Promise<ParameterInfo[]> {
    return this.run(options, (open) => {
      const select = selectOf(mdx);
      return listParameters(select, open(this.cubeNamed(cubeNameOf(select))));
    });
  }

  cubes(options: QueryOptions = {}): Promise<Cube[]> {
    return this.run(options, async (open) => this.parts.cubes.map((model) => visibleCube(open(model))));
  }

  browse<T>(cube: string, work: (browser: CubeBrowser) => Promise<T>, options: BrowseOptions = {}): Promise<T> {
    const { formulas } = options;
    return this.run(options, (open) => work(browseCube({ ...open(this.cubeNamed({ text: cube })), formulas })));
  }

  async close(): Promise<void> {
    await this.statements.close();
    this.generation = new Generation(this.parts.settings);
  }

  /** Resolves a cube's formulas. The members that this reads are not kept. */
  validate(model: CubeModel): Promise<void> {
    const { settings } = this.parts;
    return this.statements.run({ timeout: 0 }, (signal) =>
      validateCube({
        ...this.open(model, new Generation(settings), signal),
        settings: { ...settings, queryTimeout: 0, ignoreInvalidMembersDuringQuery: settings.ignoreInvalidMembers },
      }),
    );
  }

  /** Every request comes through here, and so gets its role, its limits and its generation of the cache. */
  private run<T>(
    options: QueryOptions,
    work: (open: (model: CubeModel) => StatementOptions) => Promise<T>,
  ): Promise<T> {
    const { role, locale, parameters } = options;
    return this.statements.run({ signal: options.signal, timeout: this.parts.settings.queryTimeout }, (signal) => {
      refuseRoles(role ?? this.parts.document.schema.defaultRole);
      const { generation } = this;
      return work((model) => ({ ...this.open(model, generation, signal), locale, parameters }));
    });
  }

  private open(model: CubeModel, generation: Generation, signal: AbortSignal): StatementOptions {
    const { database, functions, settings } = this.parts;
    const source = openSource(generation.of(model), new SqlSession(database, signal), settings);
    return { cube: model.cube, source, functions, settings, signal, pause: () => setImmediate() };
  }

  private cubeNamed(from: Pick<NameSegment, 'text' | 'span'>): CubeModel {
    const { cubes } = this.parts;
    const found = findNamed(cubes, from.text);
    if (found !== undefined) return found;
    const names = cubes.map(({ name }) => name);
    throw new MdxError({
      code: 'MDX_UNKNOWN_CUBE',
      message: `There is no cube ${quoteName(from.text)}.`,
      span: from.span,
      suggestions: nearestNames(from.text, names).map(quoteName),
    });
  }
}

function cubeNameOf({ from }: SelectStatement): NameSegment {
  return from.kind === 'select' ? cubeNameOf(from) : from;
}

function selectOf(mdx: string | SelectStatement): SelectStatement {
  const statement = typeof mdx === 'string' ? parseStatement(mdx) : mdx;
  if (statement.kind === 'select') return statement;
  throw new MdxError({
    code: 'MDX_NOT_A_QUERY',
    message: `A query is a SELECT statement, not a ${statement.kind.toUpperCase()} statement.`,
    span: statement.span,
  });
}

/** Answering without the role would show what it hides. */
function refuseRoles(role: QueryOptions['role']): void {
  if (role === undefined) return;
  const message = `The query is to run under the role "${role}", and this engine enforces no roles.`;
  throw new EngineError({ code: 'ACCESS_ROLE_UNSUPPORTED', message });
}
