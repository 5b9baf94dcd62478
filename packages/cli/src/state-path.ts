import { homedir } from 'node:os';
import { join } from 'node:path';

/** Where the command keeps something of the user's from one run to the next, whatever the project. */
export function statePath(name: string): string {
  return join(process.env.XDG_STATE_HOME || join(homedir(), '.local', 'state'), 'cubewright', name);
}
