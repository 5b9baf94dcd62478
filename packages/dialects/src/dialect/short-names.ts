import { createHash } from 'node:crypto';

const DIGEST_LENGTH = 8;

export function fitsName(name: string, maxBytes: number | undefined): boolean {
  return maxBytes === undefined || Buffer.byteLength(name) <= maxBytes;
}

/** A name that is too long, as its start and a digest of the whole: `sales_by_month_and_pro_5d41402a`. */
export function shortName(name: string, maxBytes: number): string {
  if (fitsName(name, maxBytes)) return name;
  const ending = `_${createHash('sha256').update(name).digest('hex').slice(0, DIGEST_LENGTH)}`;
  const start = [...name];
  while (start.length > 0 && !fitsName(start.join('') + ending, maxBytes)) start.pop();
  return start.join('') + ending;
}
