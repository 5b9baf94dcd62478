import type { Span } from '@cubewright/mdx-parser';
import { calcError } from '../errors.ts';
import type { Calc } from '../evaluation/calc.ts';
import type { Unknowns } from '../source/unknowns.ts';

/** A formula that is compiled on first use, and again for as long as it names members that are not loaded. */
export class LazyFormula<T> {
  private compiled: Calc<T> | undefined;
  isCompiling = false;

  /** `title` opens the message of a cycle, as in "The set [Best]". */
  constructor(
    private readonly title: string,
    private readonly compile: () => Calc<T>,
    private readonly unknowns: Unknowns,
  ) {}

  /** `span` is where a cycle is reported. */
  get(span: Span | undefined): Calc<T> {
    if (this.compiled !== undefined) return this.compiled;
    if (this.isCompiling) throw calcError('MDX_CYCLE', `${this.title} is defined in terms of itself.`, span);

    const before = this.unknowns.checkpoint();
    this.isCompiling = true;
    try {
      const calc = this.compile();
      if (!this.unknowns.metSince(before)) this.compiled = calc;
      return calc;
    } finally {
      this.isCompiling = false;
    }
  }
}
