import type * as sdk from '@cubewright/udf-sdk';
import { detached } from '../../labels/plain-member.ts';
import { parseName } from '../../names/parse-name.ts';
import { memberProperty } from '../members/member-property.ts';
import type { Visit } from './visit.ts';

/** The visit behind a context that a function handed to one of its arguments. Set by the class, which hides it. */
export let visitOf: (context: unknown) => Visit;

/** The evaluator's context, as a plug-in may see it. */
export class PluginContext implements sdk.EvaluationContext {
  readonly #visit: Visit;

  static {
    visitOf = (context) => {
      if (context instanceof Object && #visit in context) return context.#visit;
      throw new Error('it evaluated an argument without the context. Write argument(context).');
    };
  }

  constructor(visit: Visit) {
    this.#visit = visit;
  }

  get cube(): sdk.Cube {
    return this.#visit.inside(({ execution }) => execution.pluginViews.ofCube(execution.cube));
  }

  get locale(): string {
    return this.#visit.context.execution.locale;
  }

  currentMember(hierarchy: sdk.Hierarchy): sdk.Member {
    const visit = this.#visit;
    visit.checkMayRead('currentMember');
    const own = visit.take(hierarchy, 'hierarchy');
    return visit.inside((context) => visit.showMember(context.currentOrStandIn(own)));
  }

  cellValue(...members: sdk.Member[]): sdk.CellValue {
    const visit = this.#visit;
    visit.checkMayRead('cellValue');
    const tuple = members.map((member) => visit.take(member, 'member'));
    return visit.inside((context) => detached(context.valueAtTuple(tuple)));
  }

  evaluateAt<T>(members: sdk.Tuple, argument: (context: sdk.EvaluationContext) => T): T {
    const visit = this.#visit;
    const { context, entered } = visit;
    const tuple = members.map((member) => visit.take(member, 'member'));
    const mark = context.mark();
    visit.inside(() => context.enterTuple(tuple));
    entered.push(...tuple);
    try {
      return argument(this);
    } finally {
      entered.length -= tuple.length;
      context.restore(mark);
    }
  }

  parentOf(member: sdk.Member): sdk.Member {
    const visit = this.#visit;
    const own = visit.take(member, 'member');
    return visit.inside(({ navigator }) => visit.showMember(navigator.parent(own)));
  }

  childrenOf(member: sdk.Member): readonly sdk.Member[] {
    const visit = this.#visit;
    const own = visit.take(member, 'member');
    return visit.inside(({ navigator }) => visit.showMembers(navigator.children(own)));
  }

  membersOf(level: sdk.Level): readonly sdk.Member[] {
    const visit = this.#visit;
    const own = visit.take(level, 'level');
    return visit.inside(({ navigator }) => visit.showMembers(navigator.levelMembers(own)));
  }

  lead(member: sdk.Member, distance: number): sdk.Member {
    const visit = this.#visit;
    const own = visit.take(member, 'member');
    const steps = Math.trunc(distance);
    return visit.inside(({ navigator }) => visit.showMember(navigator.lead(own, steps)));
  }

  findMember(name: string): sdk.Member | undefined {
    const visit = this.#visit;
    const segments = parseName(String(name))?.segments;
    return visit.inside(() => {
      const found = segments && visit.names.find(segments);
      return found?.kind === 'member' ? visit.showMembers([found])[0] : undefined;
    });
  }

  nullMember(hierarchy: sdk.Hierarchy): sdk.Member {
    const visit = this.#visit;
    const { nullMember } = visit.take(hierarchy, 'hierarchy');
    return visit.inside(() => visit.showMember(nullMember));
  }

  property(member: sdk.Member, name: string): sdk.CellValue {
    const visit = this.#visit;
    const own = visit.take(member, 'member');
    const wanted = String(name);
    return visit.inside((context) => detached(memberProperty(context, own, wanted)));
  }
}
