import { type Command, Option } from 'commander';
import type { ConvertOptions } from '../actions/run-convert.ts';
import type { CommandContext } from './command.ts';

const EXAMPLES = `
The whole model is kept. Comments are not, nor what the reader warns that it ignores.

Examples:
  cubewright convert shop.xml shop.yaml
  cubewright convert shop.yaml --to xml`;

export function convertCommand(program: Command, context: CommandContext): void {
  program
    .command('convert')
    .description('Write a schema as XML, YAML or JSON.')
    .argument('<file>', 'the schema')
    .argument('[output]', 'a file that does not exist yet (default: standard output)')
    .addOption(
      new Option('--to <format>', 'the format (default: by the ending of the output)').choices(['xml', 'yaml', 'json']),
    )
    .addHelpText('after', EXAMPLES)
    .action(async (file: string, output: string | undefined, { to }: Pick<ConvertOptions, 'to'>) => {
      const { runConvert } = await import('../actions/run-convert.ts');
      await runConvert({ file, output, to }, context.terminal);
    });
}
