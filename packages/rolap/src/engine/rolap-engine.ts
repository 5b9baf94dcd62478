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
  validateCube,
  visibleCube,
} from '@cubewright/calc';
import type { Database } from '@cubewright/dialects';
import { MdxError, parseStatement, type SelectStatement } from '@cubewright/mdx-parser';
import type { SchemaDocument, SchemaProblem } from '@cubewright/schema';
import type { Cube } from '@cubewright/udf-sdk';
import { checkGrants } from '../access/check-grants.ts';
import { RoleBook } from '../access/role-book.ts';
import { Aggregates } from '../aggregates/aggregates.ts';
import type { CacheControl, Flush } from '../cache/cache-control.ts';
import { drill, gather } from '../drillthrough/drill.ts';
import type { DrillthroughOptions, DrillthroughResult } from '../drillthrough/drillthrough.ts';
import { type DrillthroughText, readRequest } from '../drillthrough/request.ts';
import type { Explanation } from '../explain/explanation.ts';
import { Recorder } from '../explain/recorder.ts';
import { type Observer, Observers } from '../hooks/observer.ts';
import type { CubeModel } from '../model/cube-model.ts';
import type { Settings } from '../settings/settings.ts';
import type { BrowseOptions, Engine, EngineOptions, ExplainOptions, QueryOptions, SelectOptions } from './engine.ts';
import { Generation } from './generation.ts';
import { openCube } from './open-cube.ts';
import { cubeNamed, Request } from './request.ts';
import { RunningStatements, type RunOptions } from './running-statements.ts';

export interface EngineParts {
  readonly document: SchemaDocument;
  readonly cubes: readonly CubeModel[];
  readonly database: Database;
  readonly functions: FunctionRegistry;
  readonly settings: Settings;
  readonly hooks: EngineOptions['hooks'];
}

type Subject = RunOptions['subject'];

export class RolapEngine implements Engine {
  readonly schemaName: string;
  readonly schemaDescription: string | undefined;
  readonly warnings: readonly SchemaProblem[];
  readonly roles: readonly string[];
  readonly aggregates: Aggregates;
  readonly cache: CacheControl = { flush: (what) => this.flush(what) };
  private readonly roleBook: RoleBook;
  private readonly statements: RunningStatements;
  private generation: Generation;

  constructor(private readonly parts: EngineParts) {
    this.schemaName = parts.document.schema.name;
    this.schemaDescription = parts.document.schema.description;
    this.warnings = parts.document.warnings;
    this.statements = new RunningStatements(new Observers(parts.hooks));
    this.roleBook = new RoleBook(parts.document.schema, parts.cubes);
    this.roles = this.roleBook.names;
    this.aggregates = new Aggregates({ ...parts, cubes: () => this.parts.cubes });
    this.generation = new Generation(parts.settings);
  }

  functions(): FunctionDescription[] {
    return describeFunctions(this.parts.functions);
  }

  query(mdx: string | SelectStatement, options: SelectOptions = {}): Promise<Result> {
    const { memberProperties } = options;
    return this.run(options, { kind: 'query', mdx }, async (request) => {
      const select = selectOf(mdx);
      return executeQuery(select, { ...(await request.openFor(select)), memberProperties });
    });
  }

  explain(mdx: string | SelectStatement, options: ExplainOptions = {}): Promise<Explanation> {
    const { memberProperties } = options;
    const recorder = new Recorder();
    return this.run(options, { kind: 'query', mdx, hooks: recorder }, async (request) => {
      const select = selectOf(mdx);
      const open = await request.openFor(select);
      const result = await executeQuery(select, { ...open, memberProperties, trace: recorder.trace });
      options.onResult?.(result);
      return recorder.explain(result, open.sql.observer!.cacheUse);
    });
  }

  drillthrough(mdx: DrillthroughText, options: DrillthroughOptions = {}): Promise<DrillthroughResult> {
    const { maxCells } = this.parts.settings;
    return this.run(options, { kind: 'drillthrough', mdx }, (request) =>
      gather(this.drill(mdx, options, request), maxCells),
    );
  }

  streamDrillthrough(mdx: DrillthroughText, options: DrillthroughOptions = {}): AsyncIterable<DrillthroughResult> {
    return this.statements.stream(this.limitsOf(options, { kind: 'drillthrough', mdx }), (signal, observer) =>
      this.drill(mdx, options, this.request(options, signal, observer)),
    );
  }

  parameters(mdx: string | SelectStatement, options: QueryOptions = {}): Promise<ParameterInfo[]> {
    return this.run(options, undefined, async (request) => {
      const select = selectOf(mdx);
      return listParameters(select, await request.openFor(select));
    });
  }

  cubes(options: QueryOptions = {}): Promise<Cube[]> {
    return this.run(options, undefined, async (request) => (await request.openAll()).map(visibleCube));
  }

  browse<T>(cube: string, work: (browser: CubeBrowser) => Promise<T>, options: BrowseOptions = {}): Promise<T> {
    const { formulas } = options;
    return this.run(options, undefined, async (request) =>
      work(browseCube({ ...(await request.openNamed({ text: cube })), formulas })),
    );
  }

  async close(): Promise<void> {
    await this.statements.close();
    this.generation = new Generation(this.parts.settings);
  }

  /** Resolves a cube's formulas and the members that its roles name. The members that this reads are not kept. */
  validate(model: CubeModel): Promise<void> {
    const { settings, document } = this.parts;
    return this.statements.run({ timeout: 0 }, async (signal, observer) => {
      const open = {
        ...openCube(model, { ...this.parts, generation: new Generation(settings), signal, observer }),
        settings: { ...settings, queryTimeout: 0, ignoreInvalidMembersDuringQuery: settings.ignoreInvalidMembers },
      };
      await validateCube(open);
      if (!settings.ignoreInvalidMembers) await checkGrants(this.roleBook.rulesFor(model), open, document);
    });
  }

  private async flush({ cube }: Flush = {}): Promise<void> {
    const model = cube === undefined ? undefined : cubeNamed(this.parts.cubes, { text: cube });
    this.generation = model === undefined ? new Generation(this.parts.settings) : this.generation.without(model);
  }

  private async *drill(
    mdx: DrillthroughText,
    options: DrillthroughOptions,
    request: Request,
  ): AsyncGenerator<DrillthroughResult> {
    const wanted = readRequest(mdx, options, this.parts.settings);
    yield* drill(wanted, await request.openFor(wanted.select));
  }

  /** The caller's options are never copied: a copy would lose a role that is a getter of their class. */
  private run<T>(options: QueryOptions, subject: Subject, work: (request: Request) => Promise<T>): Promise<T> {
    return this.statements.run(this.limitsOf(options, subject), (signal, observer) =>
      work(this.request(options, signal, observer)),
    );
  }

  private limitsOf({ signal }: QueryOptions, subject: Subject): RunOptions {
    return { signal, subject, timeout: this.parts.settings.queryTimeout };
  }

  /** Every request is made here, and so gets its role and its generation of the cache. */
  private request(
    { role, locale, parameters }: QueryOptions,
    signal: AbortSignal,
    observer: Observer | undefined,
  ): Request {
    const { generation } = this;
    return new Request({
      ...this.parts,
      aggregates: this.aggregates,
      rights: this.roleBook.rightsOf(role),
      generation,
      signal,
      observer,
      locale,
      parameters,
    });
  }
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
