import type { Command } from 'commander';
import { addSourceOptions } from '../config/source-options.ts';
import type { ServeOptions } from '../serve/read-setup.ts';
import { addListenOptions, wholeNumber } from '../serve/serve-options.ts';
import type { CommandContext } from './command.ts';

const EXAMPLES = `
Examples:
  cubewright serve
  cubewright serve --schema shop.xml --database postgres://reader@localhost/shop --port 8080
  cubewright serve --data-sources WEB-INF/datasources.xml
  cubewright serve --config production.yaml --host 0.0.0.0 --workers 4`;

export function serveCommand(program: Command, { terminal }: CommandContext): void {
  const command = program.command('serve').description('Serve XMLA at /xmla and the workbench at /.');
  addSourceOptions(command).option('--data-sources <file>', 'serve the catalogs of a Mondrian datasources.xml');
  addListenOptions(command)
    .option('--workers <count>', 'the number of processes that answer (default: 1)', wholeNumber(1, 256))
    .option('--tls-cert <file>', 'a certificate in PEM, to serve HTTPS')
    .option('--tls-key <file>', 'the certificate’s key')
    .addHelpText('after', EXAMPLES)
    .action(async (options: ServeOptions) => {
      const { runServe } = await import('../actions/run-serve.ts');
      await runServe(options, terminal);
    });
}
