import type * as sdk from '@cubewright/udf-sdk';
import { calcError, isCellError } from '../../errors.ts';
import type { Context } from '../../evaluation/context.ts';
import { detached } from '../../labels/plain-member.ts';
import type { Views } from '../../labels/views.ts';
import type { CubeElement, Member } from '../../model/member.ts';
import type { Names } from '../../names/names.ts';
import type { TupleList } from '../../sets/tuple-list.ts';
import { describeKind } from '../../typing/type.ts';

/**
 * One run of a plug-in function: the border between its code and the evaluator. Elements cross it as views, of what
 * the role may see and never of a stand-in, and whatever the function catches leaves the evaluator as it should be.
 */
export class Visit {
  isOver = false;
  /** What the evaluator threw to end more than this cell. It is thrown again, whatever the function made of it. */
  interruption: { readonly thrown: unknown } | undefined;
  /** The errors of arguments and cells, which stay theirs when the function lets them through. */
  readonly cellErrors: unknown[] = [];
  /** The members that the function has put in the context. */
  readonly entered: Member[] = [];
  private readonly views: Views;

  constructor(
    readonly context: Context,
    readonly dependence: sdk.Dependence | undefined,
    readonly names: Names,
  ) {
    this.views = context.execution.pluginViews;
  }

  /** Runs the evaluator's code on the function's behalf. */
  inside<T>(work: (context: Context) => T): T {
    const { context } = this;
    if (this.isOver) throw new Error('it used the context of a call that has ended.');
    if (this.interruption !== undefined) throw this.interruption.thrown;
    const mark = context.mark();
    try {
      context.budget.step();
      return work(context);
    } catch (thrown) {
      context.restore(mark);
      if (isCellError(thrown)) this.cellErrors.push(thrown);
      else this.interruption = { thrown };
      throw thrown;
    }
  }

  /** Refuses a look at the context by a function that said it takes none: its remembered results would be wrong. */
  checkMayRead(what: string): void {
    if (this.dependence !== 'arguments') return;
    throw new Error(`it called ${what}, though it declares dependsOn: 'arguments'. Declare 'context'.`);
  }

  /** The element behind a view that the function gave. */
  take<Kind extends CubeElement['kind']>(view: unknown, kind: Kind): Extract<CubeElement, { kind: Kind }> {
    const element = this.views.elementOf(view);
    if (element?.kind === kind) return element as Extract<CubeElement, { kind: Kind }>;
    throw new Error(`it gave the context something that is not ${describeKind(kind)} of this query.`);
  }

  /** An argument's value, as the function is given it. */
  show(value: unknown, kind: string): unknown {
    switch (kind) {
      case 'member':
        return this.showMember(value as Member);
      case 'tuple':
        return (value as Member[]).map((member) => this.showMember(member));
      case 'set':
        return this.showTuples(value as TupleList);
      case 'level':
      case 'hierarchy':
      case 'dimension':
        return this.views.of(this.checkVisible(value as CubeElement));
      default:
        return detached(value);
    }
  }

  /** A member that the role hides is the null member. */
  showMember(member: Member): sdk.Member {
    const { hierarchy } = member;
    this.checkVisible(hierarchy);
    if (this.context.inspect(member).isStandIn) throw calcError('PLUGIN_FAILED', 'The member is not loaded yet.');
    return this.views.of(this.isShown(member) ? member : hierarchy.nullMember);
  }

  showMembers(members: readonly Member[]): sdk.Member[] {
    return members.filter((member) => this.isShown(member)).map((member) => this.views.of(member));
  }

  private showTuples(list: TupleList): sdk.Tuple[] {
    const tuples: sdk.Tuple[] = [];
    for (let index = 0; index < list.size; index++) {
      const shown = this.showMembers(list.tuple(index));
      if (shown.length === list.arity) tuples.push(shown);
    }
    return tuples;
  }

  /** Meeting a stand-in ends a probe, or else makes this run a guess that is done again after the next load. */
  private isShown(member: Member): boolean {
    if (this.context.inspect(member).isStandIn) return false;
    return member.isNull || (this.context.execution.source.accessTo?.(member) ?? 'visible') === 'visible';
  }

  /** Only a formula of the schema can name what the role hides. */
  private checkVisible<E extends CubeElement>(element: E): E {
    if (this.context.execution.source.members.canSee(element)) return element;
    throw calcError('ACCESS_HIDDEN_ARGUMENT', 'A plug-in function was given something that the role may not see.');
  }
}
