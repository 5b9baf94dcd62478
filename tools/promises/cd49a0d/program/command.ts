import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { PIVOT } from './shop.js';

export const COMMAND = resolve('../node_modules/.bin/cubewright');

function run(folder: string, ...args: string[]): string[] {
  return execFileSync(COMMAND, args, { cwd: folder, encoding: 'utf8' }).trimEnd().split(/\r?\n/);
}

export function commandAnswers(): object {
  const quarters = `SELECT {[Measures].[Units], [Measures].[Revenue]} ON 0,
    NON EMPTY [Order Date].[Quarter].Members * [Country].Children ON 1 FROM [Sales]`;
  return {
    init: run('init', 'query', quarters, '--format', 'csv'),
    command: run('shop', 'query', PIVOT, '--catalog', 'Yaml', '--role', 'France', '--locale', 'de-DE'),
  };
}
