import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

export interface Target {
  readonly url: string;
  readonly pid: number | undefined;
  stop(): Promise<void>;
}

const bin = fileURLToPath(new URL('../../packages/cli/dist/bin.js', import.meta.url));

export interface StartedServer extends Target {
  /** What the heap holds once its garbage is collected. It needs `heapMegabytes`. */
  liveHeapMegabytes(): Promise<number>;
}

/** Runs in the server, and answers a message with the size of its live heap. */
const HEAP_REPORTER = `process.on('message', () => {
  gc();
  gc();
  process.send(process.memoryUsage().heapUsed);
});
process.channel.unref();`;

/** Starts the built command on a free loopback port. */
export async function startServer(args: readonly string[], { heapMegabytes = 0 } = {}): Promise<StartedServer> {
  const listening = ['--host', '127.0.0.1', '--port', '0', '--log-level', heapMegabytes ? 'silent' : 'warn'];
  const reporter = `data:text/javascript,${encodeURIComponent(HEAP_REPORTER)}`;
  const node = heapMegabytes ? [`--max-old-space-size=${heapMegabytes}`, '--expose-gc', '--import', reporter] : [];
  const child = spawn(process.execPath, [...node, bin, ...args, ...listening], {
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  });
  const exited = once(child, 'exit');
  async function stop(): Promise<void> {
    child.kill();
    await exited;
  }
  async function liveHeapMegabytes(): Promise<number> {
    child.send('heap');
    return (await once(child, 'message'))[0] / 2 ** 20;
  }
  for await (const line of createInterface({ input: child.stdout! })) {
    const url = /^XMLA +(\S+)$/.exec(line)?.[1];
    if (url) return { url, pid: child.pid, stop, liveHeapMegabytes };
  }
  throw new Error('The server did not start.');
}

/** The resident memory of a process and its workers. */
export async function residentMegabytes(pid: number): Promise<number> {
  const { stdout } = await promisify(execFile)('ps', ['-A', '-o', 'pid=,ppid=,rss=']);
  const processes = stdout.split('\n').map((line) => line.trim().split(/\s+/).map(Number));
  const family = processes.filter(([own, parent]) => own === pid || parent === pid);
  return family.reduce((total, [, , kilobytes = 0]) => total + kilobytes, 0) / 1024;
}
