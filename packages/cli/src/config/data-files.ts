import { join } from 'node:path';
import type { Database } from '@cubewright/dialects';
import type { Wording } from '@cubewright/infer';
import type { DataFiles } from './database-source.ts';

export async function openProjectFiles({ tables, project }: DataFiles): Promise<Database> {
  const { openDataFiles } = await import('@cubewright/infer');
  return (await openDataFiles(tables, { copyFolder: copyFolderOf(project), wording: configWording })).database;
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
