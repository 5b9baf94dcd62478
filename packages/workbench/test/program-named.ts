import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The path of the first program on the PATH that has one of the names. */
export function programNamed(names: readonly string[]): string | undefined {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find(existsSync);
}
