import { type Identifier, MdxError, parseIdentifier } from '@cubewright/mdx-parser';

/** A name such as `[Time].[2024]`, or undefined for a text that is none. */
export function parseName(text: string): Identifier | undefined {
  try {
    return parseIdentifier(text);
  } catch (error) {
    if (error instanceof MdxError) return undefined;
    throw error;
  }
}
