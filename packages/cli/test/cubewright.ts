import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';

export const bin = fileURLToPath(new URL('../dist/bin.js', import.meta.url));

export interface Surroundings {
  cwd?: string;
  env?: Record<string, string>;
  /** Standard input, which is otherwise empty. */
  input?: string;
}

/** Starts the built command. */
export function start(args: readonly string[], nodeOptions: readonly string[] = [], options: Surroundings = {}) {
  const child = spawn(process.execPath, [...nodeOptions, bin, ...args], {
    cwd: options.cwd,
    env: { ...process.env, ...options.env },
  });
  child.stdin.end(options.input);
  return child;
}

/** Runs the built command to its end. */
export async function cubewright(
  args: readonly string[],
  nodeOptions: readonly string[] = [],
  options: Surroundings = {},
) {
  const child = start(args, nodeOptions, options);
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return { stdout, stderr, status };
}
