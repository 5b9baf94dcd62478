import { isCellError, isStackOverflow } from '../errors.ts';
import type { Member } from '../model/member.ts';
import type { CellReader } from '../source/data-source.ts';
import type { Evaluate } from './calc.ts';
import type { Context } from './context.ts';

/** An expression that reads more cells than this for one tuple gains nothing from sparse evaluation. */
const MAX_READS = 1000;

/** A stored cell that an expression read, with stand-ins among its members. */
export interface Read {
  readonly reader: CellReader;
  readonly members: readonly Member[];
}

/** Thrown to end a probe. It is no Error, as it needs no stack trace. */
const ABANDONED = Symbol('abandoned probe');

/**
 * Finds where an expression can be non-empty, by running it once on stand-ins while every stored cell that involves
 * one reads as empty.
 *
 * If the expression looked at no stand-in and came out empty, it takes the same path, to the same result, for any
 * real members at which those cells are empty too. So only the tuples with facts in one of `reads` need evaluating.
 */
export class Probe {
  readonly reads: Read[] = [];
  /** The expression may be non-empty where there are no facts. */
  isAnywhere = false;
  /** The stand-in that the expression looked at, if that ended the probe. */
  inspected: Member | undefined;
  private readCount = 0;

  /** `keeps` says whether the current tuple counts. */
  static run(context: Context, members: readonly Member[], keeps: Evaluate<boolean>): Probe {
    const probe = new Probe();
    const outer = context.probe;
    const mark = context.mark();
    context.probe = probe;
    try {
      if (context.evaluateAt(members, keeps)) probe.isAnywhere = true;
    } catch (thrown) {
      if (thrown !== ABANDONED && !isCellError(thrown) && !isStackOverflow(thrown)) throw thrown;
      probe.isAnywhere = true;
    } finally {
      context.probe = outer;
      context.restore(mark);
    }
    return probe;
  }

  record(reader: CellReader, members: readonly Member[]): void {
    const isRepeat = this.reads.some(
      (read) => read.reader === reader && read.members.every((member, slot) => member === members[slot]),
    );
    if (!isRepeat) this.reads.push({ reader, members: [...members] });
    if (++this.readCount > MAX_READS) this.abandon();
  }

  /** Ends the probe, because the expression does something that a stand-in cannot answer for. */
  abandon(inspected?: Member): never {
    this.isAnywhere = true;
    this.inspected = inspected;
    throw ABANDONED;
  }
}
