import type { DataSource, FactFilter, FactRegion, Level, Member, MemberAccess } from '@cubewright/calc/internal';
import type { CubeBinding, FactBinding } from '../star/binding.ts';
import type { CubeAccess } from './cube-access.ts';
import { dataMembersIn, GrantedFacts } from './granted-facts.ts';
import { restrictedCells } from './restricted-cells.ts';
import { RestrictedMembers } from './restricted-members.ts';
import { hasCells, withoutBlanks } from './rollup.ts';

/** A data source as a role sees it. Every request under a role goes through one, and the caches lie below it. */
export class RestrictedSource implements DataSource {
  readonly members: DataSource['members'];
  readonly unrestrictedMembers: DataSource['members'];
  readonly cells: DataSource['cells'];

  private constructor(
    private readonly inner: DataSource,
    private readonly access: CubeAccess,
    binding: CubeBinding,
    partial: readonly GrantedFacts[],
  ) {
    this.members = new RestrictedMembers(inner.members, access);
    this.unrestrictedMembers = inner.unrestrictedMembers;
    this.cells = restrictedCells({ inner: inner.cells, binding, access, partial });
  }

  static async around(inner: DataSource, access: CubeAccess, binding: CubeBinding): Promise<RestrictedSource> {
    const partial = access.limited.filter(({ policy, coversAll }) => policy === 'partial' && !coversAll);
    return new RestrictedSource(inner, access, binding, await GrantedFacts.load(partial, inner));
  }

  readonly accessTo = (member: Member): MemberAccess => this.access.to(member);

  load(): Promise<void> {
    return this.inner.load();
  }

  /** Narrows the facts behind a cell to those of visible members, even where its total counts the others. */
  async visibleFacts(region: FactRegion, facts: FactBinding): Promise<FactRegion> {
    const { members } = region;
    const { limited } = this.access;
    if (region.isEmpty || !limited.every((each) => hasCells(members[each.hierarchy.slot]!, each))) {
      return { ...region, isEmpty: true };
    }

    const own = withoutBlanks(region.filters, members, this.access);
    const inPart = limited.filter((each) => !each.coversAll && members[each.hierarchy.slot]!.nature !== 'data');
    const granted = (await GrantedFacts.load(inPart, this.inner)).flatMap((each): FactFilter | [] => {
      const { policy, hierarchy } = each.access;
      return each.filterFor(facts, policy === 'full' ? each.ownRows : dataMembersIn(own, hierarchy.slot)) ?? [];
    });
    return { ...region, filters: [...own, ...granted] };
  }

  /** Whether a column of the level would name only visible members, in the visible facts behind a cell. */
  revealsLevel(level: Level, { members }: FactRegion): boolean {
    const access = this.access.of(level.hierarchy);
    if (typeof access === 'string') return access === 'all';
    const member = members[level.hierarchy.slot]!;
    const isOne = member.nature !== 'compound' && !member.isNull;
    return access.revealsUnder(level, isOne ? (member.detail?.original ?? member) : level.hierarchy.allMember);
  }
}
