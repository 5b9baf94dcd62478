#!/usr/bin/env node
import { runPacked } from './start/packed-command.ts';

const args = process.argv.slice(2);
const isQuery = args[0] === 'query' && !args.includes('--help') && !args.includes('-h');
const packed = isQuery ? await runPacked(args) : undefined;
process.exitCode = packed ?? (await (await import('./main.ts')).main(args));
