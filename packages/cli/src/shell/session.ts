import { print } from '@cubewright/mdx-parser';
import type { QueryOptions } from '@cubewright/rolap';
import { generateAggregateSql } from '@cubewright/rolap/aggregates';
import { ask, type Question } from '../actions/ask.ts';
import { scriptLines } from '../aggregates/reports.ts';
import { queryOptionsOf } from '../config/asker-options.ts';
import type { Catalog } from '../config/catalog.ts';
import type { OpenCatalog } from '../config/open-catalog.ts';
import { heapGauge } from '../heap-gauge.ts';
import type { OutputFormat } from '../output/formats.ts';
import { type Answer, render } from '../output/render.ts';
import { printableLines } from '../terminal/printable.ts';
import type { Terminal } from '../terminal/terminal.ts';
import { Connection } from './connection.ts';
import type { Entry } from './entry-reader.ts';
import { Logs } from './logs.ts';
import type { ShellOptions } from './options.ts';
import { Properties } from './properties.ts';

/** What the shell remembers between commands. */
export class Session {
  readonly properties: Properties;
  readonly logs: Logs;
  readonly connection: Connection;
  readonly parameters: Map<string, string>;
  /** The cubes whose cells are flushed before each query. */
  readonly uncachedCubes = new Set<string>();
  format: OutputFormat;

  /** The last statement, `expr` or `file`, which `=` runs again. */
  lastEntry: Entry | undefined;
  lastFile: string | undefined;
  lastAnswer: Answer | undefined;
  lastError: unknown;

  constructor(
    readonly options: ShellOptions,
    readonly terminal: Terminal,
  ) {
    const warn = (text: string): void => terminal.warn(text);
    this.properties = new Properties(warn);
    this.logs = new Logs(warn);
    this.connection = new Connection(options, this.properties, this.logs.hooks, terminal);
    this.parameters = new Map(Object.entries(options.param ?? {}));
    this.format = options.format ?? (options.properties === undefined ? 'table' : 'mondrian');
  }

  say(lines: readonly string[]): Promise<void> {
    return this.terminal.print(lines.map(printableLines));
  }

  async show(answer: Answer): Promise<void> {
    await this.terminal.print(await render(answer, this.format, { color: this.terminal.color }));
  }

  /** Undefined when Ctrl-C cancelled it. */
  async answer(question: Question): Promise<Answer | undefined> {
    const opened = await this.connection.open();
    const { engine, database, schemaFile, catalog } = opened;
    for (const cube of this.uncachedCubes) await engine.cache.flush({ cube });

    const start = performance.now();
    const answer = await this.terminal.interruptible(async (signal) => {
      const options = { ...(await this.optionsFor(question, opened)), signal };
      if (this.properties.generatesSql && question.kind === 'select') {
        const settings = { ...catalog.settings, ...this.properties.settings };
        const cubes = { schema: schemaFile.bytes, database, plugins: catalog.plugins, settings, heapGauge };
        const scripts = await generateAggregateSql({ ...cubes, ...options, mdx: print(question) });
        await this.terminal.print(scripts.flatMap(scriptLines));
      }
      return ask(engine, question, options);
    });
    if (this.options.time && answer) this.terminal.warn(`Time: ${(performance.now() - start).toFixed(1)} ms`);
    return answer;
  }

  /** The role and the locale. */
  askerFor(catalog: Catalog): QueryOptions {
    return queryOptionsOf({ ...this.options, param: undefined }, catalog);
  }

  /** A parameter stays set from one query to the next, and each takes those that it has. */
  private async optionsFor(question: Question, { engine, catalog }: OpenCatalog): Promise<QueryOptions> {
    const options = this.askerFor(catalog);
    if (this.parameters.size === 0) return options;
    const known = await engine.parameters(question.kind === 'select' ? question : question.select, options);
    const given = [...this.parameters].filter(([name]) => known.some((parameter) => parameter.name === name));
    return { ...options, parameters: Object.fromEntries(given) };
  }
}
