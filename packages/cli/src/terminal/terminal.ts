import { buffer } from 'node:stream/consumers';
import { isatty } from 'node:tty';
import { MdxError } from '@cubewright/mdx-parser';
import { printableLines } from './printable.ts';
import { Progress } from './progress.ts';
import { wholeLines } from './whole-lines.ts';

/** The process as a command sees it. */
export interface Terminal {
  /** Whether results may be coloured. */
  readonly color: boolean;
  /** Whether standard output is a terminal. */
  readonly isScreen: boolean;
  /** Whether standard input is a terminal. */
  readonly isInteractive: boolean;
  /** All of standard input. */
  readInput(): Promise<Uint8Array>;
  /** Standard input as it comes, in one or more whole lines at a time. */
  readLines(): AsyncIterable<string>;
  /** Writes the lines or bytes of a result to standard output, and stops quietly if the reader has gone. */
  print(lines: Iterable<string> | Uint8Array): Promise<void>;
  /** Writes anything that is not a result to standard error. */
  warn(text: string): void;
  /** Runs work that Ctrl-C cancels, and then gives `undefined`. A second Ctrl-C ends the process. */
  interruptible<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T | undefined>;
}

const CHUNK_LENGTH = 65_536;

export function processTerminal(): Terminal {
  const { stdout, stderr, env } = process;
  // A failed write tells its callback; without a listener it would also end the process.
  for (const stream of [stdout, stderr]) stream.on('error', () => {});

  const progress = new Progress(stderr);

  return {
    color: Boolean(stdout.isTTY) && !env.NO_COLOR && env.TERM !== 'dumb',

    isScreen: Boolean(stdout.isTTY),
    isInteractive: isatty(0),

    readInput: () => buffer(process.stdin),
    readLines: () => wholeLines(process.stdin),

    async print(lines: Iterable<string> | Uint8Array): Promise<void> {
      progress.clear();
      for (const chunk of inChunks(lines)) {
        const cause = await new Promise<NodeJS.ErrnoException | null | undefined>((done) => stdout.write(chunk, done));
        if (cause?.code === 'EPIPE') return;
        if (cause) {
          throw new MdxError({
            code: 'CONFIG_OUTPUT',
            message: `The result cannot be written: ${cause.message}.`,
            cause,
          });
        }
      }
    },

    warn(text: string): void {
      progress.clear();
      stderr.write(`${printableLines(text)}\n`);
    },

    async interruptible<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T | undefined> {
      const interruption = new AbortController();
      const interrupt = (): void => interruption.abort();
      process.once('SIGINT', interrupt);
      progress.start();
      try {
        return await work(interruption.signal);
      } catch (error) {
        if (interruption.signal.aborted) return undefined;
        throw error;
      } finally {
        progress.stop();
        process.off('SIGINT', interrupt);
      }
    },
  };
}

export function* inChunks(lines: Iterable<string> | Uint8Array): Iterable<string | Uint8Array> {
  if (lines instanceof Uint8Array) {
    yield lines;
    return;
  }
  let chunk = '';
  for (const line of lines) {
    chunk += `${line}\n`;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}
