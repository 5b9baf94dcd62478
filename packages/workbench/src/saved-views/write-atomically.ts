import { randomUUID } from 'node:crypto';
import { open, rename, rm } from 'node:fs/promises';

/** How the name of a file ends while it is being written. */
export const DRAFT_ENDING = '.draft';

/** A reader finds the old file or the new one, whole, even after a crash. Only the process's own user may read it. */
export async function writeAtomically(path: string, text: string): Promise<void> {
  const draft = `${path}.${randomUUID()}${DRAFT_ENDING}`;
  try {
    const file = await open(draft, 'wx', 0o600);
    try {
      await file.writeFile(text);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true });
    throw error;
  }
}
