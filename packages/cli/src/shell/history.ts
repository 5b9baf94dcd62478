import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { statePath } from '../state-path.ts';

/** The lines of earlier runs. Where the file cannot be read or written, the shell does without. */
export class History {
  private readonly path = statePath('history');

  /** The newest first. */
  read(): string[] {
    try {
      return readFileSync(this.path, 'utf8').split('\n').filter(Boolean).reverse();
    } catch {
      return [];
    }
  }

  /** Lines that may hold a password are not kept. */
  write(newestFirst: readonly string[]): void {
    const kept = newestFirst.filter((line) => !/^\s*set\s.*(password|jdbc|connectString)/i.test(line));
    try {
      mkdirSync(dirname(this.path), { recursive: true });
      writeFileSync(this.path, `${kept.toReversed().join('\n')}\n`, { mode: 0o600 });
    } catch {}
  }
}
