import { quoteName, type Span } from '@cubewright/mdx-parser';
import type { Calc, Evaluate } from '../compile/calc.ts';
import { NO_DEPENDENCIES } from '../compile/dependencies.ts';
import { LazyFormula } from '../compile/lazy-formula.ts';
import { isCellError } from '../errors.ts';
import type { Statement } from '../query/statement.ts';
import { TupleList } from '../sets/tuple-list.ts';
import type { TupleSet } from '../sets/tuple-set.ts';
import { visibleTuples } from '../source/visibility.ts';
import { once } from './once.ts';

/** A set of the query or the cube, or an alias. It is evaluated once, in the slicer's context. */
export class NamedSet {
  readonly kind = 'named set';
  readonly evaluate: Evaluate<TupleSet>;
  private readonly lazyFormula: LazyFormula<TupleSet>;

  constructor(
    readonly name: string,
    readonly scope: 'query' | 'cube',
    compile: () => Calc<TupleSet>,
    private readonly statement: Statement,
  ) {
    const { subcube } = statement;
    // Subselects restrict the query's sets and not the cube's. Either is listed here, as it may be used in any place.
    const ofQuery: Evaluate<TupleSet> = (context) => subcube.restrict(this.formula().evaluate(context), context);
    const ofCube: Evaluate<TupleSet> = (context) =>
      subcube.mapRestricted(this.formula().evaluate(context), context, (list) => list);
    const evaluate: Evaluate<TupleSet> = (context) => {
      const set = scope === 'query' ? ofQuery(context) : context.asFormula(ofCube);
      const isScreened = scope === 'cube' && statement.source.accessTo !== undefined;
      if (!statement.usesCursors && !isScreened) return set;
      const list = set.toList(context);
      // A list of its own, since the context knows a set that is being walked by its identity.
      const { members, arity } = isScreened ? visibleTuples(list, statement.source) : list;
      return new TupleList(members, arity);
    };
    const title = `The set ${quoteName(name)}`;
    this.lazyFormula = new LazyFormula(title, compile, statement.unknowns);
    this.evaluate = once(title, evaluate, statement.unknowns);
  }

  /** Whether it is the cube's, and of a hierarchy that the role may not see. */
  get isHidden(): boolean {
    const { source, unknowns } = this.statement;
    if (this.scope === 'query' || source.accessTo === undefined) return false;
    try {
      const hierarchies = unknowns.attempt(() => this.formula())?.type.hierarchies ?? [];
      return hierarchies.some((hierarchy) => hierarchy !== undefined && !source.members.canSee(hierarchy));
    } catch (error) {
      // What is wrong with its formula may name anything.
      if (isCellError(error)) return true;
      throw error;
    }
  }

  formula(span?: Span): Calc<TupleSet> {
    return this.lazyFormula.get(span);
  }

  /** The node for a use of the set's name. */
  reference(span: Span | undefined): Calc<TupleSet> {
    const { type } = this.formula(span);
    const { evaluate } = this;
    return {
      name: quoteName(this.name),
      type,
      args: [],
      dependencies: NO_DEPENDENCIES,
      evaluate,
      span,
      namedSet: this,
    };
  }
}
