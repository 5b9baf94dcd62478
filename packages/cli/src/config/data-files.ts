import { join } from 'node:path';
import type { Database } from '@cubewright/dialects';
import type { Wording } from '@cubewright/infer';
import type { DataFiles } from './database-source.ts';

export interface OpenDatabase {
  readonly database: Database;
  /** What may be wrong with the way that its data files were read. To be told each time. */
  readonly doubts: readonly string[];
}

export async function openProjectFiles({ tables, project }: DataFiles): Promise<OpenDatabase> {
  const { openDataFiles } = await import('@cubewright/infer');
  return openDataFiles(tables, { copyFolder: copyFolderOf(project), wording: configWording });
}

export function tellDoubts({ doubts }: OpenDatabase, reporter: { warn(text: string): void }): void {
  for (const doubt of doubts) reporter.warn(`warning: ${doubt}`);
}

export function copyFolderOf(project: string): string {
  return join(project, '.cubewright');
}

/** In quotes, unless it is one plain word. */
export function asWord(value: string): string {
  return /^[\p{L}\d_.-]+$/u.test(value) ? value : JSON.stringify(value);
}

const configWording: Wording = (option, value = '') => {
  const word = asWord(value);
  if (option === 'text') return `\`${word}: text\` under the file's columns in the configuration`;
  return `\`${option}: ${option === 'empty' ? `[${word}]` : word}\` for the file in the configuration`;
};
