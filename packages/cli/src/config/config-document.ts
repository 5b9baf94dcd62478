import { extname } from 'node:path';
import { configError, messageOf } from './config-error.ts';
import type { KeyPath } from './environment.ts';
import { evaluateDefault } from './load-module.ts';
import { readExactText } from './read-file.ts';

/** A configuration file, parsed and not yet checked. */
export interface ConfigDocument {
  readonly value: unknown;
  /** Code reads `process.env` for itself, so its texts are taken as they are. */
  readonly isCode: boolean;
  /** The file, with the line and column of the key where they are known. */
  placeOf(path: KeyPath): string;
}

export async function readConfigDocument(file: string): Promise<ConfigDocument> {
  const text = await readExactText(file, 'The configuration');
  const extension = extname(file).toLowerCase();
  if (/^\.[cm]?[jt]s$/.test(extension)) return evaluate(text, file);
  if (/^\.(json|ya?ml)$/.test(extension)) return parse(text, file);
  throw configError('CONFIG_FILE', `The configuration ${file} must be a .ts, .js, .json or .yaml file.`);
}

async function evaluate(text: string, file: string): Promise<ConfigDocument> {
  try {
    return { value: await evaluateDefault(text, file), isCode: true, placeOf: () => file };
  } catch (cause) {
    throw configError('CONFIG_SYNTAX', `${file} failed to load: ${messageOf(cause).replace(/\s+/g, ' ')}`, { cause });
  }
}

/** JSON is YAML too. Errors give a place but no excerpt, since the line may hold a password. */
async function parse(text: string, file: string): Promise<ConfigDocument> {
  const { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } = await import('yaml');
  const lineCounter = new LineCounter();
  const document = parseDocument(text.replace(/\r\n?/g, '\n'), {
    lineCounter,
    prettyErrors: false,
    merge: true,
    stringKeys: true,
  });
  const placeAt = (offset: number): string => {
    const { line, col } = lineCounter.linePos(offset);
    return `${file}:${line}:${col}`;
  };

  const [error] = document.errors;
  if (error) throw configError('CONFIG_SYNTAX', `${placeAt(error.pos[0])}: ${error.message}.`);

  function placeOf(path: KeyPath): string {
    let node: unknown = document.contents;
    let offset = 0;
    for (const step of path) {
      const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && key.value === step) : undefined;
      node = isSeq(node) ? node.items[Number(step)] : pair?.value;
      const marked = pair?.key ?? node;
      if (isNode(marked) && marked.range) offset = marked.range[0];
    }
    return placeAt(offset);
  }

  try {
    return { value: document.toJS() ?? {}, isCode: false, placeOf };
  } catch (cause) {
    throw configError('CONFIG_SYNTAX', `${file}: ${messageOf(cause)}.`, { cause });
  }
}
