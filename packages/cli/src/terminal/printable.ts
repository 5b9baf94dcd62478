import { controlCharacters } from '@cubewright/query/internal';

export { controlCharacters, printable, printableLines } from '@cubewright/query/internal';

/** One line of JSON with all of them escaped. JSON itself escapes only those below the space. */
export function printableJson(line: string): string {
  return line.replace(controlCharacters, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
