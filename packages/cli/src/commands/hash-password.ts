import type { Command } from 'commander';
import { exitCodes } from '../exit-codes.ts';
import type { CommandContext } from './command.ts';

const EXAMPLES = `
The password is asked for, or read from standard input. It is never an argument, which others could see.

Examples:
  cubewright hash-password
  cubewright hash-password < password.txt`;

export function hashPasswordCommand(program: Command, context: CommandContext): void {
  program
    .command('hash-password')
    .description('Print the passwordHash of a user in the configuration.')
    .addHelpText('after', EXAMPLES)
    .action(async () => {
      const { readPassword } = await import('../terminal/read-password.ts');
      const { hashPassword } = await import('@cubewright/server/basics/internal');
      const password = await readPassword();
      if (password === undefined) context.exitCode = exitCodes.interrupted;
      else await context.terminal.print([await hashPassword(password)]);
    });
}
