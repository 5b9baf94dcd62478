import { type Sheet, toCsv } from '@cubewright/query';
import { codeLoader } from '../api/load-code.ts';

export type FileFormat = 'csv' | 'xlsx';

/** Without it, Excel reads a CSV file in the system's code page. */
const BYTE_ORDER_MARK = '\ufeff';

const loadXlsxWriter = codeLoader(() => import('@cubewright/query/xlsx'));

export async function download(sheet: Sheet, name: string, format: FileFormat): Promise<void> {
  const blob =
    format === 'csv'
      ? new Blob([BYTE_ORDER_MARK, toCsv(sheet)], { type: 'text/csv' })
      : await (await loadXlsxWriter()).toXlsx(sheet);
  save(blob, `${name}.${format}`);
}

export function save(blob: Blob, fileName: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(blob);
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
