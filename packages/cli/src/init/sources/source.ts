import type { Database } from '@cubewright/dialects';
import type { DiscoveredFiles } from '@cubewright/infer/internal';
import type { CatalogConfig } from '../../config/config.ts';

/** The tables that a project is made from. */
export interface Source {
  /** What to call the project. */
  readonly name: string;
  readonly database: Database;
  /** The database as the configuration names it. It holds no password. */
  readonly config: CatalogConfig['database'];
  /** Undefined for a database. */
  readonly files?: DiscoveredFiles;
  readonly notes: readonly string[];
}

/** Keeps the configuration from taking `${…}` for a reference to the environment. */
export function literal(text: string): string {
  return text.replace(/\$\{(?=[A-Za-z_][\w.]*(?::-[^}]*)?\})/g, '$$$&');
}
