import type { DataFileConfig, Wording } from '@cubewright/infer';
import type { SchemaFormat } from '@cubewright/schema';
import { asWord } from '../config/data-files.ts';

export interface InitOptions extends Omit<DataFileConfig, 'path' | 'sheet' | 'columns' | 'rowLabels'> {
  readonly folder: string;
  readonly format: SchemaFormat;
  readonly fact?: readonly string[];
  readonly measure?: readonly string[];
  readonly dimension?: readonly string[];
  readonly databaseSchema?: string;
  readonly sheet?: readonly string[];
  readonly text?: readonly string[];
}

/** Each option of the library is the flag of its name. */
export const flagWording: Wording = (option, value) => {
  const flag = `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
  return value === undefined ? flag : `${flag} ${asWord(value)}`;
};
