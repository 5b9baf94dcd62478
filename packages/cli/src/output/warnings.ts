import { describeError } from '@cubewright/mdx-parser';
import type { Answer } from './render.ts';

/** Each of an answer's warnings, with its place in the statement underlined. */
export function warningTexts({ warnings }: Answer): string[] {
  return warnings.map((warning) => `Warning: ${describeError(warning)}`);
}
