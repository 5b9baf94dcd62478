import type { SchemaFormat } from '@cubewright/schema';
import type { DataFileConfig } from '../config/config.ts';

export interface InitOptions extends Omit<DataFileConfig, 'path' | 'sheet' | 'columns'> {
  readonly folder: string;
  readonly format: SchemaFormat;
  readonly fact?: readonly string[];
  readonly measure?: readonly string[];
  readonly dimension?: readonly string[];
  readonly databaseSchema?: string;
  readonly sheet?: readonly string[];
  readonly text?: readonly string[];
}

/** Names in flags match in any case. */
export function isListed(name: string, list: readonly string[] | undefined): boolean {
  return list?.some((listed) => listed.toLowerCase() === name.toLowerCase()) ?? false;
}
