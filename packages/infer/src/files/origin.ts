import { basename } from 'node:path';
import { plainName } from '../reading/column-names.ts';
import type { DataTable } from '../reading/read-table.ts';
import type { TableOrigin } from './data-files.ts';

export function originOf(path: string, table?: DataTable): TableOrigin {
  const units = table?.columns.flatMap(({ definition, unit }) => (unit ? [[definition.name, unit] as const] : []));
  return { fileName: nameOf(path), units: new Map(units) };
}

export function nameOf(path: string): string {
  return plainName(basename(path.normalize('NFC')).replace(/\.[a-z]\w*(\.gz)?$/i, '')) || 'data';
}
