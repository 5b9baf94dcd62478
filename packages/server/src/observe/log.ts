import { destination, type Logger, pino, stdTimeFunctions } from 'pino';
import { describeFailure } from '../basics/describe-failure.ts';
import type { LogLevel } from '../basics/log-levels.ts';

export type Log = Logger;

/** JSON lines on standard error. Headers and bodies are never given to it. */
export function createLog(level: LogLevel, worker?: number): Log {
  return pino(
    {
      level,
      base: { pid: process.pid, worker },
      timestamp: stdTimeFunctions.isoTime,
      // Only the description: a driver's error carries its connection's settings as properties.
      serializers: { error: describeFailure },
    },
    destination({ dest: 2, sync: true }),
  );
}
