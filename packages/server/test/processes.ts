import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished } from 'vitest';
import { eventually } from './shop.ts';

/** Runs Node until the test ends, and waits for the server at `root` to answer. */
export async function startNode(args, options, root) {
  const child = spawn(process.execPath, args, { ...options, stdio: ['ignore', 'ignore', 'pipe'] });
  let errors = '';
  child.stderr.on('data', (chunk) => {
    errors += chunk;
  });
  const exited = once(child, 'exit');
  onTestFinished(async () => {
    child.kill();
    await exited;
  });
  await eventually(() =>
    fetch(`${root}/healthz`).then(
      ({ status }) => (status === 200 ? 'up' : errors),
      () => errors,
    ),
  ).toBe('up');
}
