// A filter on every customer but one is sent as `id is not 7`, and not as a million keys. That keeps the same facts only
// if each fact that joins the level's tables has a member, and no key is also that of a member on the other side of the
// line. The schema tells the first. The second it only claims, so the data is asked.

import type { Level, Rest } from '@cubewright/calc/internal';
import type { MemberLookup } from '../members/member-lookup.ts';
import type { Settings } from '../settings/settings.ts';
import type { SqlSession } from '../sql/sql-session.ts';
import type { FactBinding } from '../star/binding.ts';
import type { CellStore } from './cell-store.ts';
import { type Assumption, nesting } from './planning/assumptions.ts';
import { topConstrained } from './region/range.ts';

export interface RestsOptions {
  readonly store: CellStore;
  readonly members: MemberLookup;
  readonly sql: SqlSession;
  readonly settings: Pick<Settings, 'sendExclusions'>;
}

/** Decides for one statement which rests its filters name as such. */
export class Rests {
  private unchecked: Assumption[] = [];

  constructor(private readonly options: RestsOptions) {}

  /** As `CellSource.takesRest`. */
  takes(rest: Rest): boolean | undefined {
    const { store, members, settings } = this.options;
    const { level, within } = rest;
    const { hierarchy } = level;
    // Time calculations move the periods of a filter one by one.
    if (!settings.sendExclusions || !hierarchy.isRegular || hierarchy.dimension.type === 'time') return false;
    const facts = store.binding.facts.filter(({ hierarchies }) => hierarchies.includes(hierarchy));
    if (!facts.every(({ levels }) => levels[level.id]?.joinsOwnRows) || members.mayBeChildless(hierarchy)) return false;

    const isMany = settings.sendExclusions === 'always' || members.hasMany(level, within?.[0]);
    if (!isMany) return isMany;
    return within === undefined ? this.haveOwnKeys(rest) : this.nests(level, facts);
  }

  async load(): Promise<void> {
    const { store, sql } = this.options;
    await Promise.all(this.unchecked.splice(0).map((each) => store.verdicts.hold([each], sql)));
  }

  /** Whether no other member has the key of one that is left out. */
  private haveOwnKeys({ level, except }: Rest): boolean | undefined {
    if (topConstrained(level).above?.isAll !== false) return true;
    const coordinates = except.map(({ coordinate }) => coordinate);
    const found = this.options.members.membersAt({ level }, coordinates);
    return found && found.others.length === 0;
  }

  /** Whether no key of a level is found under two parents. */
  private nests(level: Level, facts: readonly FactBinding[]): boolean | undefined {
    const { verdicts } = this.options.store;
    const assumptions = facts.flatMap((each) => nesting(each, level, level.above!));
    if (!verdicts.mayHold(assumptions)) return false;
    const open = assumptions.filter((each) => !verdicts.isSettled(each));
    this.unchecked.push(...open);
    return open.length === 0 ? true : undefined;
  }
}
