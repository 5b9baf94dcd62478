import type { DataSource, FactFilter, Member } from '@cubewright/calc/internal';
import type { FactBinding } from '../star/binding.ts';
import type { HierarchyAccess } from './hierarchy-access.ts';

/** The facts that a role is granted in one hierarchy, as one filter however many members it takes. */
export class GrantedFacts {
  private readonly filters = new Map<FactBinding, FactFilter>();

  private constructor(
    readonly access: HierarchyAccess,
    private readonly whole: readonly Member[],
    /** The members that are seen in part. */
    readonly inPart: readonly Member[],
    /** The data members of the members that are seen in part. */
    readonly ownRows: readonly Member[],
  ) {}

  static async load(hierarchies: readonly HierarchyAccess[], source: DataSource): Promise<GrantedFacts[]> {
    for (;;) {
      const loaded = hierarchies.map((access) => GrantedFacts.read(access, source));
      if (loaded.every((each) => each !== undefined)) return loaded;
      await source.load();
    }
  }

  private static read(access: HierarchyAccess, source: DataSource): GrantedFacts | undefined {
    const { members } = source;
    const outline = access.outline(source);
    if (outline === undefined) return undefined;
    const owners = outline.part.filter((member) => member.level.isParentChild && access.shows(member));
    return new GrantedFacts(
      access,
      outline.whole,
      outline.part.filter((member) => access.shows(member)),
      owners.map((owner) => members.dataMember(owner)),
    );
  }

  /**
   * Undefined where the facts do not join the hierarchy. Facts that stop above a granted member's level cannot be told
   * from those of its siblings, and are left out.
   */
  filterFor(facts: FactBinding, others: readonly Member[] = []): FactFilter | undefined {
    const { hierarchy } = this.access;
    if (hierarchy.levels.every(({ id }) => facts.levels[id] === undefined)) return undefined;
    const known = others.length === 0 ? this.filters.get(facts) : undefined;
    if (known !== undefined) return known;

    const members = [...this.whole, ...others].filter(({ level }) => facts.levels[level.id] !== undefined);
    const filter: FactFilter = { origin: 'role', hierarchies: [hierarchy], tuples: members.map((member) => [member]) };
    if (others.length === 0) this.filters.set(facts, filter);
    return filter;
  }
}

/** The data members of a hierarchy that some filters list. */
export function dataMembersIn(filters: readonly FactFilter[], slot: number): Member[] {
  return filters
    .filter(({ hierarchies }) => hierarchies.some((hierarchy) => hierarchy.slot === slot && !hierarchy.isRegular))
    .flatMap(({ tuples }) => tuples.flat().filter((member) => member.slot === slot && member.nature === 'data'));
}
