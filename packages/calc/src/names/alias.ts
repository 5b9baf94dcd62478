import type { Span } from '@cubewright/mdx-parser';
import type { Calc } from '../evaluation/calc.ts';
import type { Context } from '../evaluation/context.ts';
import type { Execution } from '../evaluation/execution.ts';
import { Memo } from '../evaluation/memo.ts';
import { TupleList } from '../sets/tuple-list.ts';
import type { TupleSet } from '../sets/tuple-set.ts';
import { combine, VOLATILE } from '../typing/dependencies.ts';
import { NamedSet } from './named-set.ts';

/** `set AS name`. Unlike a named set it is evaluated where it stands, each time, and its name gives the latest value. */
export class Alias extends NamedSet {
  private readonly latest: Memo<TupleList>;

  constructor(
    name: string,
    private readonly set: Calc<TupleSet>,
    execution: Execution,
  ) {
    super(name, 'query', () => set, execution);
    this.latest = new Memo([], execution.unknowns);
  }

  /** The node for `set AS name` itself. */
  definition(span: Span | undefined): Calc<TupleSet> {
    const { type } = this.set;
    // Volatile, so that no memo around it skips the definition.
    const dependencies = combine([this.set.dependencies, VOLATILE]);
    const evaluate = (context: Context): TupleList => this.define(context);
    return { name: `AS ${this.name}`, type, args: [this.set], dependencies, evaluate, span, namedSet: this };
  }

  override reference(span: Span | undefined): Calc<TupleSet> {
    return { ...super.reference(span), dependencies: VOLATILE, evaluate: this.evaluate };
  }

  override readonly evaluate = (context: Context): TupleList =>
    this.latest.find(context.members)?.value ?? this.define(context);

  private define(context: Context): TupleList {
    const { unknowns } = context;
    const before = unknowns.checkpoint();
    const { members, arity } = this.set.evaluate(context).toList(context);
    const list = new TupleList(members, arity);
    this.latest.add(context.members, list, unknowns.metSince(before), false);
    return list;
  }
}
