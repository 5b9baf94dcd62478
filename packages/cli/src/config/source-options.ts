import type { Command } from 'commander';

/** The flags that say where a command's schema and data are. In a project's folder none is needed. */
export interface SourceOptions {
  readonly config?: string | undefined;
  readonly catalog?: string | undefined;
  readonly schema?: string | undefined;
  readonly database?: string | undefined;
}

export function addSourceOptions(command: Command): Command {
  return command
    .option('--config <file>', 'the configuration (default: cubewright.config.* in this folder)')
    .option('--catalog <name>', 'one of the configuration’s catalogs')
    .option('--schema <file>', 'the schema file')
    .option('--database <url>', 'the database, such as duckdb:shop.duckdb or postgres://user@host/shop');
}
