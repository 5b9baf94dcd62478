import type { Span } from '@cubewright/mdx-parser';
import type { Context } from '../../../evaluation/context.ts';
import { concatenate } from '../../../sets/hierarchy-checks.ts';
import { TupleIndex } from '../../../sets/tuple-index.ts';
import type { TupleList } from '../../../sets/tuple-list.ts';
import type { TupleSet } from '../../../sets/tuple-set.ts';

interface SetBuilderOptions {
  readonly keepsDuplicates: boolean;
  /** What the error points at when the sets differ in their hierarchies. */
  readonly span?: Span;
}

/** Joins sets end to end, within the limit on tuples. */
export class SetBuilder {
  private readonly parts: TupleList[] = [];
  private readonly seen = new TupleIndex();
  private size = 0;

  constructor(
    private readonly context: Context,
    private readonly options: SetBuilderOptions,
  ) {}

  add(set: TupleSet): void {
    const { context } = this;
    context.budget.step();
    const list = set.toList(context);
    const part = this.options.keepsDuplicates ? list : list.distinct(this.seen);
    if (part.size === 0) return;
    this.size += part.size;
    context.budget.checkTuples(this.size, part.arity);
    this.parts.push(part);
  }

  toList(): TupleList {
    return concatenate(this.parts, this.options.span);
  }
}
