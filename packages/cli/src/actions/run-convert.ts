import { writeFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { readAnySchema, type SchemaFormat, writeSchema } from '@cubewright/schema';
import { configError, usageError } from '../config/config-error.ts';
import { describeProblems, placeInFile, readSchemaFile } from '../config/schema-file.ts';
import type { Terminal } from '../terminal/terminal.ts';

export interface ConvertOptions {
  readonly file: string;
  readonly output: string | undefined;
  readonly to: SchemaFormat | undefined;
}

const FORMATS_BY_ENDING: Partial<Record<string, SchemaFormat>> = {
  '.xml': 'xml',
  '.yaml': 'yaml',
  '.yml': 'yaml',
  '.json': 'json',
};

export async function runConvert({ file: path, output, to }: ConvertOptions, terminal: Terminal): Promise<void> {
  const format = to ?? FORMATS_BY_ENDING[extname(output ?? '').toLowerCase()];
  if (format === undefined) throw usageError('Give --to, or an output file that ends in .xml, .yaml or .json.');

  const file = await readSchemaFile(path);
  let text: string;
  try {
    const document = readAnySchema(file.bytes);
    for (const warning of describeProblems(document.warnings, file)) terminal.warn(warning);
    text = writeSchema(document, { format });
  } catch (error) {
    throw placeInFile(error, file);
  }
  if (output === undefined) await terminal.print([text.trimEnd()]);
  else await writeNewFile(output, text);
}

async function writeNewFile(path: string, text: string): Promise<void> {
  try {
    await writeFile(path, text, { flag: 'wx' });
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    throw configError('CONFIG_OUTPUT', `${path} was not written: ${code === 'EEXIST' ? 'it exists' : message}.`, {
      cause,
    });
  }
}
