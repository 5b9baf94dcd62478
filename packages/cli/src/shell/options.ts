import type { AskerOptions } from '../config/asker-options.ts';
import type { SourceOptions } from '../config/source-options.ts';
import type { OutputFormat } from '../output/formats.ts';

export interface ShellOptions extends SourceOptions, AskerOptions {
  readonly properties?: string;
  readonly files?: readonly string[];
  readonly xmla?: readonly string[];
  readonly soap?: readonly string[];
  readonly validate?: boolean;
  readonly time?: boolean;
  readonly debug?: boolean;
  readonly nocache?: boolean;
  readonly keepConnection?: boolean;
  readonly format?: OutputFormat;
}
