import type {
  DataSource,
  FactFilter,
  FactRegion,
  Level,
  Member,
  MemberAccess,
  WarningLog,
} from '@cubewright/calc/internal';
import type { CubeBinding, FactBinding } from '../star/binding.ts';
import type { CubeAccess } from './cube-access.ts';
import { dataMembersIn, GrantedFacts } from './granted-facts.ts';
import { restrictedCells } from './restricted-cells.ts';
import { RestrictedMembers } from './restricted-members.ts';
import { countsHiddenFacts, fewerRowsWarning, permitsCell, permittedFilters } from './rollup.ts';

/** A data source as a role sees it. Every request under a role goes through one, and the caches lie below it. */
export class RestrictedSource implements DataSource {
  readonly members: DataSource['members'];
  readonly unrestrictedMembers: DataSource['members'];
  readonly cells: DataSource['cells'];
  readonly lacksMembers: DataSource['lacksMembers'];

  private constructor(
    private readonly inner: DataSource,
    private readonly access: CubeAccess,
    binding: CubeBinding,
    granted: readonly GrantedFacts[],
  ) {
    const partial = granted.filter((each) => each.access.policy === 'partial');
    const hidden = granted.filter((each) => each.access.policy === 'hidden');
    this.members = new RestrictedMembers(inner.members, access);
    this.unrestrictedMembers = inner.unrestrictedMembers;
    this.lacksMembers = inner.lacksMembers;
    this.cells = restrictedCells({ inner: inner.cells, binding, access, partial, hidden });
  }

  static async around(inner: DataSource, access: CubeAccess, binding: CubeBinding): Promise<RestrictedSource> {
    const inPart = access.limited.filter(({ policy, coversAll }) => policy !== 'full' && !coversAll);
    return new RestrictedSource(inner, access, binding, await GrantedFacts.load(inPart, inner));
  }

  readonly accessTo = (member: Member): MemberAccess => this.access.to(member);

  load(): Promise<void> {
    return this.inner.load();
  }

  /** Narrows the facts behind a cell to those of visible members, even where its total counts the others. */
  async visibleFacts(region: FactRegion, facts: FactBinding, warnings: WarningLog): Promise<FactRegion | undefined> {
    const { members } = region;
    const { limited } = this.access;
    const warn = warnings.add.bind(warnings);
    if (!limited.every((each) => permitsCell(members[each.hierarchy.slot]!, each, warn))) return undefined;
    const own = permittedFilters(region, this.access, warn);
    if (own === undefined) return undefined;

    for (const each of limited) if (countsHiddenFacts(region, each)) warn(fewerRowsWarning(each));
    const inPart = limited.filter((each) => !each.coversAll && members[each.hierarchy.slot]!.nature !== 'data');
    const granted = (await GrantedFacts.load(inPart, this.inner)).flatMap((each): FactFilter | [] => {
      const { policy, hierarchy } = each.access;
      return each.filterFor(facts, policy === 'full' ? each.ownRows : dataMembersIn(own, hierarchy.slot)) ?? [];
    });
    return { ...region, filters: [...own, ...granted] };
  }

  /** Whether a column of the level would name only visible members, in the visible facts behind a cell. */
  revealsLevel(level: Level, members: readonly Member[]): boolean {
    const access = this.access.of(level.hierarchy);
    if (typeof access === 'string') return access === 'all';
    const member = members[level.hierarchy.slot]!;
    const isOne = member.nature !== 'compound' && !member.isNull && !member.isCalculated;
    return access.revealsUnder(level, isOne ? (member.detail?.original ?? member) : level.hierarchy.allMember);
  }
}
