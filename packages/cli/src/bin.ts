#!/usr/bin/env node
import { runPacked } from './start/packed-command.ts';

const args = process.argv.slice(2);
const packed = args[0] === 'query' ? await runPacked(args) : undefined;
process.exitCode = packed ?? (await (await import('./main.ts')).main(args));
