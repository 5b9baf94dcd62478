import { type Hooks, type Logger, loggerHooks } from '@cubewright/rolap';
import { usageError } from '../config/config-error.ts';

/** Log4j's, from the quietest. */
const LEVELS = ['OFF', 'FATAL', 'ERROR', 'WARN', 'INFO', 'DEBUG', 'TRACE', 'ALL'];

/** The two logs that Mondrian's users know: of queries, and of the SQL that they send. */
export class Logs {
  private readonly chosen = new Map([
    ['mondrian.mdx', 'ERROR'],
    ['mondrian.sql', 'ERROR'],
  ]);
  readonly hooks: Hooks;

  constructor(private readonly write: (text: string) => void) {
    this.hooks = {
      onQueryEnd: loggerHooks(this.logger('mondrian.mdx')).onQueryEnd,
      onStatement: loggerHooks(this.logger('mondrian.sql')).onStatement,
    };
  }

  /** As in log4j, a name also stands for the logs below it. */
  lines(name = 'mondrian'): string[] {
    return this.under(name).map((log) => `${log}=${this.chosen.get(log)}`);
  }

  set(name: string, level: string): void {
    if (!LEVELS.includes(level.toUpperCase())) throw usageError(`The level of a log is one of ${LEVELS.join(', ')}.`);
    for (const log of this.under(name)) this.chosen.set(log, level.toUpperCase());
  }

  private under(name: string): string[] {
    const logs = [...this.chosen.keys()];
    const found = logs.filter((log) => `${log}.`.startsWith(`${name}.`));
    if (found.length === 0) this.write(`There is no log ${name}. There are: ${logs.join(', ')}.`);
    return found;
  }

  private logger(log: string): Logger {
    const at =
      (level: string) =>
      (message: string): void => {
        if (LEVELS.indexOf(this.chosen.get(log)!) >= LEVELS.indexOf(level)) this.write(`${level} ${log}: ${message}`);
      };
    return { debug: at('DEBUG'), info: at('INFO'), warn: at('WARN') };
  }
}
