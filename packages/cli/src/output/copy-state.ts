import type { DataAge } from '@cubewright/rolap';
import type { LocalCopyState } from '@cubewright/rolap/local-copy';
import { printable } from '../terminal/printable.ts';
import { counted, digits } from './counts.ts';

const UNITS = [
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
] as const;

export function copyStateLines({ path, asOf, bytes, milliseconds, failure, tables, cubes }: LocalCopyState): string[] {
  const size = `${(bytes / 1e6).toFixed(1)} MB, made in ${(milliseconds / 1000).toFixed(1)} s`;
  const lines = [path, asOf === undefined ? 'There is no copy to read.' : `As of ${moment(asOf)}; ${size}.`];
  if (failure) lines.push(`The refresh of ${moment(failure.at)} failed: ${failure.message}`);
  if (tables.length > 0) lines.push('', 'Tables');
  for (const { name, rowCount, rowsRead } of tables) {
    lines.push(
      `  ${name}: ${counted(rowCount, 'row')}${rowsRead < rowCount ? `, ${digits(rowsRead)} of them just read` : ''}`,
    );
  }
  lines.push('', 'Cubes');
  for (const { name, readsFrom, reason, leftOut } of cubes) {
    lines.push(`  ${name} reads the ${readsFrom}.${reason ? ` ${reason}` : ''}`);
    lines.push(...leftOut.map((problem) => `    ${problem} Queries that need it read the database.`));
  }
  return lines.map(printable);
}

export function ageLine({ readFrom, asOf, reason }: DataAge & { readonly reason?: string }): string {
  if (readFrom === 'copy') return `From the local copy, as of ${moment(asOf)}.`;
  return `From the database, not the local copy.${reason ? ` ${reason}` : ''}`;
}

/** `2025-03-01T03:30:00Z (5 hours ago)`. */
function moment(iso: string): string {
  const seconds = Math.max(0, (Date.now() - Date.parse(iso)) / 1000);
  const [unit, length] = UNITS.find((each) => seconds >= 2 * each[1]) ?? ['second', 1];
  return `${iso.replace(/\.\d+/, '')} (${counted(Math.floor(seconds / length), unit)} ago)`;
}
