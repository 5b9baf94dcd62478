import { type CompiledFormat, compileFormat } from './compile-format.ts';

const MOST_FORMATS = 256;
const LONGEST_KEY = 200;

/** Keeps compiled formats from one query to the next: compiling its few takes a fifth of a small query's time. */
export class FormatShelf {
  private readonly formats = new Map<string, CompiledFormat>();

  compile(formatString: string, locale: string): CompiledFormat {
    const key = `${locale}\n${formatString}`;
    if (key.length > LONGEST_KEY) return compileFormat(formatString, locale);
    let format = this.formats.get(key);
    if (format === undefined) {
      if (this.formats.size === MOST_FORMATS) this.formats.clear();
      format = compileFormat(formatString, locale);
      this.formats.set(key, format);
    }
    return format;
  }
}
