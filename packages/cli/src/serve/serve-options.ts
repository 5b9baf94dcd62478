import type { LogLevel } from '@cubewright/server';
import { logLevels } from '@cubewright/server/basics/internal';
import { type Command, InvalidArgumentError, Option } from 'commander';

/** The flags of the commands that listen. They override the configuration's `server`. */
export interface ListenOptions {
  readonly host?: string | undefined;
  readonly port?: number | undefined;
  readonly allowAnonymous?: boolean | undefined;
  readonly logLevel?: LogLevel | undefined;
}

export function addListenOptions(command: Command): Command {
  return command
    .option('--port <number>', 'the port, or 0 for any that is free (default: 8080)', wholeNumber(0, 65_535))
    .option('--host <address>', 'the address to listen on (default: 127.0.0.1)')
    .option('--allow-anonymous', 'listen beyond loopback although people can get in with no password')
    .addOption(new Option('--log-level <level>', 'what to log on standard error').choices(logLevels));
}

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}
