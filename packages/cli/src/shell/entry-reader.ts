import { splitStatements, tokenize } from '@cubewright/mdx-parser';

/** One thing to do: a command of the shell with its argument, or a statement of MDX. */
export type Entry =
  | { readonly kind: 'command'; readonly name: string; readonly argument: string; readonly text: string }
  | { readonly kind: 'mdx'; readonly text: string };

/**
 * Gathers lines into entries. A command takes one line. Anything else is MDX, and runs on to a semicolon or to a line of
 * just `=`; a line of just `~` drops it.
 */
export class EntryReader {
  private pending = '';

  constructor(private readonly isCommand: (word: string) => boolean) {}

  get isContinuing(): boolean {
    return this.pending !== '';
  }

  /** The entries that a line completes. */
  read(line: string): Entry[] {
    const trimmed = line.trim();
    if (!this.isContinuing) {
      if (trimmed === '' || trimmed === '~' || trimmed.startsWith('#')) return [];
      const word = /^(?:=|\w+)(?=[\s;]|$)/.exec(trimmed)?.[0];
      if (word !== undefined && this.isCommand(word)) return this.readCommand(word, trimmed);
    } else if (trimmed === '=' || trimmed === '~') {
      const entries = this.end();
      return trimmed === '=' ? entries : [];
    }
    return this.readMdx(`${this.pending}${line}\n`);
  }

  /** The statement that was left without a semicolon, if any. */
  end(): Entry[] {
    const entries = splitStatements(this.pending).map(({ text }): Entry => ({ kind: 'mdx', text }));
    this.pending = '';
    return entries;
  }

  private readCommand(name: string, line: string): Entry[] {
    // The `//` of a URL is no comment here, and the value of a property may hold semicolons.
    const takesWholeLine = name === 'set' || name === 'echo';
    const end = takesWholeLine ? line.search(/;$/) : (semicolonIn(line) ?? -1);
    const text = end < 0 ? line : line.slice(0, end);
    const command: Entry = { kind: 'command', name, argument: text.slice(name.length).trim(), text };
    return [command, ...(end < 0 ? [] : this.read(line.slice(end + 1)))];
  }

  private readMdx(text: string): Entry[] {
    const end = semicolonIn(text);
    if (end === undefined) {
      const isOnlyComments = tokenize(text).every(({ kind }) => kind === 'comment');
      this.pending = isOnlyComments ? '' : text;
      return [];
    }
    this.pending = text.slice(0, end);
    return [...this.end(), ...this.read(text.slice(end + 1, -1))];
  }
}

/** The first semicolon outside names, strings and comments. */
function semicolonIn(text: string): number | undefined {
  return text.includes(';') ? tokenize(text).find((token) => token.text === ';')?.start : undefined;
}
