import {
  browseCube,
  type CubeBrowser,
  describeFunctions,
  executeQuery,
  type FunctionDescription,
  listParameters,
  type ParameterInfo,
  type Result,
  visibleCube,
  withCurrencyOf,
} from '@cubewright/calc/internal';
import type { SelectStatement } from '@cubewright/mdx-parser';
import { type SelectQuery, type Table, toRows } from '@cubewright/query';
import { compileSelect, readSelect as readQuery, runSelect } from '@cubewright/query/select/internal';
import type { Cube, User } from '@cubewright/udf-sdk';
import { providedRoles } from '../access/provided-roles.ts';
import type { RoleChoice } from '../access/role-book.ts';
import { Aggregates } from '../aggregates/aggregates.ts';
import type { CacheControl } from '../cache/cache-control.ts';
import { CacheKeeper, type KeeperOptions } from '../cache/cache-keeper.ts';
import { CacheLoan } from '../cache/cache-loan.ts';
import { inTurn } from '../cache/in-turn.ts';
import { KeptTrees } from '../cache/kept-statements.ts';
import { Lender } from '../cache/lender.ts';
import type { Prober } from '../cache/probe.ts';
import { drill, gather } from '../drillthrough/drill.ts';
import type { DrillthroughOptions, DrillthroughResult } from '../drillthrough/drillthrough.ts';
import { type DrillthroughText, readRequest } from '../drillthrough/request.ts';
import { ageFields } from '../explain/data-age.ts';
import type { Explanation } from '../explain/explanation.ts';
import { Recorder } from '../explain/recorder.ts';
import { Flusher } from '../flush/flusher.ts';
import type { Observers } from '../hooks/observer.ts';
import { tagOf } from '../plugins/locales/locale-tags.ts';
import type { SchemaSupply } from '../plugins/plugin-options.ts';
import { askerKey } from '../request/asker-key.ts';
import { CubeGate, cubeNamed } from '../request/cube-gate.ts';
import { type OpenCube, type OpenOptions, openCube } from '../request/open-cube.ts';
import { outlineOf } from '../request/outline.ts';
import type { QueryOptions } from '../request/query-options.ts';
import { readSelect } from '../request/read-statement.ts';
import type { Schema, Schema4, SchemaProblem } from '../schema-files.ts';
import type { Settings } from '../settings/settings.ts';
import type { BrowseOptions, Engine, ExplainOptions, QueryResult, SelectOptions, TableOptions } from './engine.ts';
import {
  type LoadedSchema,
  loadEngineSchema,
  type SchemaLoadOptions,
  withCurrentMembers,
  withCurrentText,
} from './load-schema.ts';
import type { RunOptions } from './running-statements.ts';

export type EngineParts = SchemaLoadOptions &
  KeeperOptions &
  Pick<QueryOptions, 'role'> & { readonly prober: Prober | undefined; readonly observers: Observers };

type Subject = RunOptions['subject'];

export class RolapEngine implements Engine {
  readonly aggregates: Aggregates;
  readonly cache: CacheControl;
  private readonly keeper: CacheKeeper;
  private readonly lender: Lender;
  private readonly trees: KeptTrees;
  private readonly stopFollowing: (() => void) | undefined;
  /** Reloads take effect in the order of their calls. */
  private reloading: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly parts: EngineParts,
    private loaded: LoadedSchema,
  ) {
    const { host, statements, settings, prober } = parts;
    const keeper = new CacheKeeper(parts);
    const rereadMembers = async (): Promise<void> => {
      if (this.loaded.translation.hasMemberReaders) await this.replace((loaded) => withCurrentMembers(loaded, parts));
    };
    const flusher = new Flusher({
      keeper,
      host,
      rereadMembers,
      cubes: () => this.loaded.cubes,
      open: (cube, work) =>
        statements.run({ timeout: settings.queryTimeout }, (signal, observer) => {
          const model = cubeNamed(this.loaded.cubes, { text: cube });
          const open = (loan: CacheLoan): OpenCube => openCube(model, { ...parts, loan, signal, observer });
          return keeper.lend('cached', (loan) => work(open(loan), open(CacheLoan.ofNothing(parts))));
        }),
    });
    this.aggregates = new Aggregates({ ...parts, cubes: () => this.loaded.cubes });
    this.keeper = keeper;
    this.trees = new KeptTrees(settings);
    const checkText = inTurn(() => this.replace((loaded) => withCurrentText(loaded, parts)));
    const askPlugins = async (): Promise<void> => {
      if (host.usesChecksum) await checkText();
      await flusher.askListeners();
      if (prober && keeper.noteProbe(await prober.recentAnswer())) {
        await rereadMembers();
        parts.observers.probeChanged();
      }
    };
    const asks = host.usesChecksum || host.listeners.length > 0 || prober !== undefined;
    this.lender = new Lender(keeper, asks ? askPlugins : undefined);
    this.stopFollowing = parts.copy?.follow(() => this.loaded);
    host.onInterrupt = () => keeper.clear();
    this.cache = {
      flush: (what) => flusher.flush(what),
      flushAfter: (write, what) => flusher.flushAfter(write, what),
      state: () => keeper.state(),
    };
  }

  get settings(): Settings {
    return this.parts.settings;
  }

  get schema(): Schema {
    return this.loaded.translation.written;
  }

  get schema4(): Schema4 | undefined {
    return this.loaded.translation.written4;
  }

  get schemaName(): string {
    return this.loaded.translation.model.name;
  }

  get schemaDescription(): string | undefined {
    return this.loaded.translation.model.description;
  }

  get warnings(): readonly SchemaProblem[] {
    return this.loaded.translation.warnings;
  }

  get roles(): readonly string[] {
    return this.loaded.roleBook.names;
  }

  functions(): FunctionDescription[] {
    return describeFunctions(this.loaded.translation.plugins.functions);
  }

  rolesOf(user: User, { signal }: Pick<QueryOptions, 'signal'> = {}): Promise<RoleChoice[]> {
    return providedRoles(user, this.parts.host, signal);
  }

  query(mdx: string | SelectStatement, options: SelectOptions = {}): Promise<QueryResult> {
    const { memberProperties } = options;
    return this.answer(options, { kind: 'query', mdx }, async (gate) => {
      const select = this.read(mdx);
      const open = await gate.openFor(select);
      const keeper = typeof mdx === 'string' ? gate.keeperFor(mdx, open) : undefined;
      const result = queryResult(await executeQuery(select, Object.assign(open, { memberProperties, keeper })), open);
      if (options.inspect) await options.inspect(result, browseCube(open));
      return result;
    });
  }

  async select(given: SelectQuery, options: TableOptions = {}): Promise<Table & Pick<QueryResult, 'age'>> {
    const { timeZone, today, locale = this.parts.host.locale } = options;
    const query = readQuery({ timeZone, today, ...given });
    const compiled = compileSelect(query, await this.browse(query.cube, outlineOf, options));
    // The statements say themselves which rows are left out, and their columns must all stay.
    const settings = { ...this.settings, nonEmptyAxes: false };
    // Rows and totals pass one gate, and so are of one generation of the cache.
    return this.answer(options, { kind: 'query', mdx: compiled.rows.mdx }, async (gate) => {
      let age: Pick<QueryResult, 'age'> = {};
      const ask = async (mdx: string): Promise<Result> => {
        const select = this.read(mdx);
        const open = await gate.openFor(select);
        age = ageFields(open);
        // Under these settings the text is another query than the same one given as MDX.
        return executeQuery(select, { ...open, settings, keeper: gate.keeperFor(`table ${mdx}`, open) });
      };
      return Object.assign(await runSelect(compiled, ask, tagOf(locale)), age);
    });
  }

  explain(mdx: string | SelectStatement, options: ExplainOptions = {}): Promise<Explanation> {
    const { memberProperties } = options;
    const recorder = new Recorder();
    return this.answer(options, { kind: 'query', mdx, hooks: recorder }, async (gate) => {
      const select = readSelect(mdx, this.parts);
      const open = await gate.openFor(select);
      const result = await executeQuery(select, { ...open, memberProperties, trace: recorder.trace });
      const answer = queryResult(result, open);
      options.onResult?.(answer);
      const explanation = recorder.explain(result, open.sql.observer!.cacheUse);
      await options.inspect?.(answer, browseCube(open));
      return { ...explanation, ...(open.age && { age: open.age }) };
    });
  }

  drillthrough(mdx: DrillthroughText, options: DrillthroughOptions = {}): Promise<DrillthroughResult> {
    return this.run(options, { kind: 'drillthrough', mdx }, (gate) =>
      gather(this.drill(mdx, options, gate), this.parts),
    );
  }

  streamDrillthrough(mdx: DrillthroughText, options: DrillthroughOptions = {}): AsyncIterable<DrillthroughResult> {
    return this.parts.statements.stream(this.limitsOf(options, { kind: 'drillthrough', mdx }), (signal, observer) =>
      this.lender.streaming(signal, (loan) => this.drill(mdx, options, this.gate(options, { loan, signal, observer }))),
    );
  }

  parameters(mdx: string | SelectStatement, options: QueryOptions = {}): Promise<ParameterInfo[]> {
    return this.run(options, undefined, async (gate) => {
      const select = readSelect(mdx, this.parts);
      return listParameters(select, await gate.openFor(select));
    });
  }

  cubes(options: QueryOptions = {}): Promise<Cube[]> {
    return this.run(options, undefined, async (gate) => (await gate.openAll()).map(visibleCube));
  }

  browse<T>(cube: string, work: (browser: CubeBrowser) => Promise<T>, options: BrowseOptions = {}): Promise<T> {
    const { formulas } = options;
    return this.run(options, undefined, async (gate) =>
      work(browseCube({ ...(await gate.openNamed({ text: cube })), formulas })),
    );
  }

  reload(schema: SchemaSupply): Promise<void> {
    return this.replace(() => loadEngineSchema(schema, this.parts));
  }

  async close(): Promise<void> {
    await this.parts.statements.close();
    this.stopFollowing?.();
    this.keeper.close();
  }

  private read(mdx: string | SelectStatement): SelectStatement {
    const parse = (): SelectStatement => readSelect(mdx, this.parts);
    return typeof mdx === 'string' ? this.trees.of(mdx, parse) : parse();
  }

  private replace(successorOf: (loaded: LoadedSchema) => Promise<LoadedSchema>): Promise<void> {
    const replaced = this.reloading.then(async () => {
      const next = await successorOf(this.loaded);
      if (next === this.loaded) return;
      this.loaded = next;
      this.keeper.clear();
    });
    this.reloading = replaced.catch(() => {});
    return replaced;
  }

  private async *drill(
    mdx: DrillthroughText,
    options: DrillthroughOptions,
    gate: CubeGate,
  ): AsyncGenerator<DrillthroughResult> {
    const wanted = readRequest(mdx, options, this.parts);
    yield* drill(wanted, await gate.openFor(wanted.select));
  }

  /** The caller's options are never copied: a copy would lose a role that is a getter of their class. */
  private run<T>(options: QueryOptions, subject: Subject, work: (gate: CubeGate) => Promise<T>): Promise<T> {
    return this.parts.statements.run(this.limitsOf(options, subject), (signal, observer) =>
      this.lender.once('cached', signal, (loan) => work(this.gate(options, { loan, signal, observer }))),
    );
  }

  /** As `run`, for work whose parts must agree with each other, and that may be done again for that. */
  private answer<T>(options: SelectOptions, subject: Subject, work: (gate: CubeGate) => Promise<T>): Promise<T> {
    const { snapshot = this.settings.snapshotReads } = options;
    return this.parts.statements.run(this.limitsOf(options, subject), (signal, observer) => {
      const attempt = (loan: CacheLoan): Promise<T> => work(this.gate(options, { loan, signal, observer }));
      return snapshot ? this.keeper.lend('snapshot', attempt) : this.lender.consistently(signal, attempt);
    });
  }

  private limitsOf({ signal }: QueryOptions, subject: Subject): RunOptions {
    return { signal, subject, timeout: this.settings.queryTimeout };
  }

  /** Every request passes here, and so gets its role and its generation of the cache. */
  private gate(
    { role, attributes, locale, keepCurrency, parameters, userName, customData, ignoreMissingMembers }: QueryOptions,
    running: Pick<OpenOptions, 'loan' | 'signal' | 'observer'>,
  ): CubeGate {
    const { cubes, roleBook, translations } = this.loaded;
    const chosen = role === undefined ? this.parts.role : role;
    const home = this.parts.host.locale;
    const tag = tagOf(locale ?? home);
    const asker = askerKey({
      role: chosen,
      locale,
      keepCurrency,
      parameters,
      userName,
      customData,
      ignoreMissingMembers,
    });
    const request = {
      aggregates: this.aggregates,
      cubes,
      roleNames: roleBook.namesOf(chosen),
      locale: keepCurrency ? withCurrencyOf(tag, home) : tag,
      translations,
      asker,
      // They are read after the first load, and must then still be those that the key has.
      parameters: parameters && asker !== undefined ? structuredClone(parameters) : parameters,
      userName,
      customData,
      ignoreMissingMembers,
    };
    // Not a spread, here and on the rest of a query's way: V8 gives each such object a layout of its own, which all that
    // read it must then learn. That would take a tenth of a small query's time.
    return new CubeGate(Object.assign({}, this.parts, running, roleBook.rightsOf(chosen, attributes), request));
  }
}

function queryResult(result: Result, open: OpenCube): QueryResult {
  Object.defineProperty(result, 'toRows', { value: () => toRows(result) });
  return Object.assign(result, ageFields(open)) as QueryResult;
}
