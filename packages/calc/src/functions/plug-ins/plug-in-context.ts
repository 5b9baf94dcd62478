import { parseIdentifier } from '@cubewright/mdx-parser';
import type * as sdk from '@cubewright/udf-sdk';
import type { Context } from '../../evaluation/context.ts';
import type { Hierarchy } from '../../model/hierarchy.ts';
import type { Level } from '../../model/level.ts';
import type { Member } from '../../model/member.ts';
import { visibleCube } from '../../query/visible-cube.ts';
import { memberProperty } from '../members/member-property.ts';

/** The evaluator's context, as a plug-in may see it. */
export class PlugInContext implements sdk.EvaluationContext {
  readonly #context: Context;

  constructor(context: Context) {
    this.#context = context;
  }

  static unwrap(view: PlugInContext): Context {
    return view.#context;
  }

  get cube(): sdk.Cube {
    return visibleCube(this.#context.statement);
  }

  get locale(): string {
    return this.#context.statement.locale;
  }

  currentMember(hierarchy: Hierarchy): Member {
    return this.#context.currentMember(hierarchy);
  }

  cellValue(...members: Member[]): sdk.CellValue {
    return this.#context.valueAtTuple(members);
  }

  evaluateAt<T>(members: readonly Member[], argument: (context: sdk.EvaluationContext) => T): T {
    return this.#context.evaluateAt(members, () => argument(this));
  }

  parentOf(member: Member): Member {
    return this.#context.navigator.parent(member);
  }

  childrenOf(member: Member): readonly Member[] {
    return [...this.#context.navigator.children(member)];
  }

  membersOf(level: Level): readonly Member[] {
    return [...this.#context.navigator.levelMembers(level)];
  }

  lead(member: Member, distance: number): Member {
    return this.#context.navigator.lead(member, Math.trunc(distance));
  }

  findMember(name: string): Member | undefined {
    const found = this.#context.statement.names.find(parseIdentifier(name).segments);
    return found.kind === 'member' ? found : undefined;
  }

  nullMember(hierarchy: Hierarchy): Member {
    return hierarchy.nullMember;
  }

  property(member: Member, name: string): sdk.CellValue {
    return memberProperty(this.#context, member, name);
  }
}
