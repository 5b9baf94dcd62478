import { quoteName, type Span } from '@cubewright/mdx-parser';
import { isCellError } from '../errors.ts';
import type { Calc, Evaluate } from '../evaluation/calc.ts';
import { formulasOf } from '../evaluation/calculation.ts';
import type { Context } from '../evaluation/context.ts';
import type { Execution } from '../evaluation/execution.ts';
import { once } from '../evaluation/once.ts';
import type { Member } from '../model/member.ts';
import { TupleList } from '../sets/tuple-list.ts';
import type { TupleSet } from '../sets/tuple-set.ts';
import { visibleTuples } from '../sets/visibility.ts';
import { autoExisting } from '../totals/auto-exist.ts';
import { NO_DEPENDENCIES } from '../typing/dependencies.ts';
import { LazyFormula } from './lazy-formula.ts';

/** A set of the query or the cube, or an alias. It is evaluated once, in the slicer's context. */
export class NamedSet {
  readonly kind = 'named set';
  readonly evaluate: Evaluate<TupleSet>;
  private readonly lazyFormula: LazyFormula<TupleSet>;

  constructor(
    readonly name: string,
    readonly scope: 'query' | 'cube',
    compile: () => Calc<TupleSet>,
    private readonly execution: Execution,
  ) {
    const { subcube } = execution;
    // Subselects restrict the query's sets and not the cube's. Either is listed here, as it may be used in any place.
    const ofQuery: Evaluate<TupleSet> = (context) =>
      subcube.restrict(autoExisting(context, this.formula().evaluate(context)), context);
    const ofCube: Evaluate<TupleSet> = (context) =>
      subcube.mapRestricted(this.formula().evaluate(context), context, (list) => list);
    const evaluate: Evaluate<TupleSet> = (context) => {
      this.leaveOwnMembers(context);
      const set = scope === 'query' ? ofQuery(context) : context.asFormula(ofCube);
      const isScreened = scope === 'cube' && execution.source.accessTo !== undefined;
      if (!execution.usesCursors && !isScreened) return set;
      const list = set.toList(context);
      // A list of its own, since the context knows a set that is being walked by its identity.
      const { members, arity } = isScreened ? visibleTuples(list, execution.source) : list;
      return new TupleList(members, arity);
    };
    const title = `The set ${quoteName(name)}`;
    this.lazyFormula = new LazyFormula(title, compile, execution.unknowns);
    this.evaluate = once(title, evaluate, execution);
  }

  /** Whether it is the cube's, and of a hierarchy that the role may not see. */
  get isHidden(): boolean {
    const { source, unknowns } = this.execution;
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

  /** Whether its formula means something in this cube, as that of a set of the whole schema need not. */
  get resolves(): boolean {
    try {
      return this.execution.unknowns.attempt(() => this.formula()) !== undefined;
    } catch (error) {
      if (isCellError(error)) return false;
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

  /** A member of the slicer that is made from this set, such as `Aggregate([Picked])`, cannot also decide it. */
  private leaveOwnMembers(context: Context): void {
    for (const member of context.members) {
      if (member.isCalculated && !member.isMeasure && this.isUsedBy(member)) {
        context.enter(context.defaultMembers[member.slot]!);
      }
    }
  }

  private isUsedBy(member: Member): boolean {
    const nodes = new Set<Calc | undefined>([formulasOf(member)?.value]);
    for (const node of nodes) {
      if (node === undefined) continue;
      const { namedSet, element, args } = node;
      if (namedSet === this) return true;
      nodes.add(element?.kind === 'member' ? formulasOf(element)?.value : namedSet?.formula());
      for (const argument of args) nodes.add(argument);
    }
    return false;
  }
}
