import { serveMcpOnStdio } from '@cubewright/server/internal';
import { type AskerOptions, queryOptionsOf } from '../config/asker-options.ts';
import type { SourceOptions } from '../config/source-options.ts';
import { withEngine } from '../config/with-engine.ts';
import { describeFailure } from '../terminal/describe-failure.ts';
import type { Terminal } from '../terminal/terminal.ts';

export type McpOptions = SourceOptions & AskerOptions;

export function runMcp(options: McpOptions, terminal: Terminal): Promise<void> {
  return withEngine(options, terminal, async ({ name, engine, catalog }) => {
    const asker = queryOptionsOf(options, catalog);
    // A wrong role fails now, where the person who wrote it will look, and not at each call.
    await engine.cubes(asker);
    await serveMcpOnStdio({
      ...asker,
      catalogs: { [name]: engine },
      onError: (error) => terminal.warn(describeFailure(error)),
    });
  });
}
