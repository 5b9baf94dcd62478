import type { Database } from '@cubewright/dialects';
import type { CatalogConfig } from '../../config/config.ts';
import type { TableCopy } from '../../data-files/table-copy.ts';

/** The tables that a project is made from. */
export interface Source {
  /** What to call the project. */
  readonly name: string;
  readonly database: Database;
  /** The database as the configuration names it. It holds no password. */
  readonly config: CatalogConfig['database'];
  /** Where each table was read from. Empty for a database. */
  readonly files: ReadonlyMap<string, TableFile>;
  /** To save once there is a project, so that its first command need not read a large file again. */
  readonly copies: readonly TableCopy[];
  readonly notes: readonly string[];
}

export interface TableFile {
  /** The file's name without its ending. */
  readonly name: string;
  /** The currency, `%` or unit that a column's numbers were written with. */
  readonly units: ReadonlyMap<string, string>;
}

/** Keeps the configuration from taking `${…}` for a reference to the environment. */
export function literal(text: string): string {
  return text.replace(/\$\{(?=[A-Za-z_][\w.]*(?::-[^}]*)?\})/g, '$$$&');
}
