import { type Atom, type Comment, isLineComment } from './atoms.ts';

const INDENT_WIDTH = 2;
// Without a ceiling, deeply nested text would grow with the square of its depth.
const DEEPEST_INDENT = 40;

/** The lines written so far. Whatever the layout asks for, nothing is ever written after a line comment. */
export class Page {
  private readonly width: number;
  private readonly lines: string[] = [];
  private line = '';
  private indent = 0;
  private endsInLineComment = false;

  constructor(width: number) {
    this.width = width;
  }

  /** Whether that many more characters fit on the current line, after a space. */
  fits(width: number): boolean {
    return (this.line === '' ? this.margin() : this.line.length + 1) + width <= this.width;
  }

  /** Ends the current line, if anything is on it, and sets the indent of the next. */
  newLine(indent: number = this.indent): void {
    if (this.line !== '') this.lines.push(this.line);
    this.line = '';
    this.indent = indent;
    this.endsInLineComment = false;
  }

  emptyLine(): void {
    this.newLine();
    if (this.lines.length > 0) this.lines.push('');
  }

  writeComments(comments: readonly Comment[]): void {
    if (comments.length > 0) this.newLine();
    for (const { text, breaksAfter } of comments) {
      this.append(text, true);
      if (breaksAfter === 1) this.newLine();
      if (breaksAfter > 1) this.emptyLine();
    }
  }

  write({ text, spaceBefore, leading, trailing }: Atom): void {
    this.writeComments(leading);
    this.append(text, spaceBefore);
    for (const comment of trailing) {
      this.append(comment, true);
      this.endsInLineComment = isLineComment(comment);
    }
  }

  finish(lineBreak: string): string {
    this.newLine();
    return this.lines.join(lineBreak).trimEnd();
  }

  private append(text: string, spaceBefore: boolean): void {
    if (this.endsInLineComment) this.newLine();
    if (this.line === '') this.line = ' '.repeat(this.margin()) + text;
    else this.line += spaceBefore ? ` ${text}` : text;
  }

  private margin(): number {
    return Math.min(this.indent, DEEPEST_INDENT) * INDENT_WIDTH;
  }
}
