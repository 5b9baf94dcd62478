import type { Member } from '../model/member.ts';
import type { CellReader, DataSource, MemberSource } from '../source/data-source.ts';
import type { Subcube } from './subcube.ts';

const NO_CELLS: CellReader = {
  read: () => null,
  expect: () => {},
  facts: () => ({ size: 0, column: () => [] }),
};

/** A source that lists only the members of a subcube, and whose cells count only its facts. Any member can be named. */
export function subcubeSource(source: DataSource, subcube: Subcube): DataSource {
  return {
    members: subcubeMembers(source.members, subcube),
    unrestrictedMembers: source.unrestrictedMembers,
    accessTo: source.accessTo,
    cells: {
      expectMeasures: (measures) => source.cells.expectMeasures(measures),
      reader: (grain) =>
        subcube.isEmpty ? NO_CELLS : source.cells.reader({ ...grain, filters: [...grain.filters, ...subcube.filters] }),
    },
    load: () => source.load(),
  };
}

function subcubeMembers(inner: MemberSource, subcube: Subcube): MemberSource {
  const filtered = new WeakMap<readonly Member[], readonly Member[]>();
  const keep = (members: readonly Member[] | undefined): readonly Member[] | undefined => {
    if (members?.[0] === undefined || !subcube.restricts(members[0].slot)) return members;
    const kept = filtered.get(members) ?? members.filter((member) => subcube.keeps(member));
    filtered.set(members, kept);
    return kept;
  };

  return {
    canSee: (element) => inner.canSee(element) && (element.kind !== 'member' || subcube.keeps(element)),
    substituteDefault(hidden) {
      const permitted = inner.canSee(hidden) ? hidden : inner.substituteDefault(hidden);
      if (permitted === undefined || subcube.keeps(permitted)) return permitted;
      const roots = keep(inner.roots(hidden.hierarchy));
      return roots && (roots[0] ?? permitted);
    },
    roots: (hierarchy) => keep(inner.roots(hierarchy)),
    children: (member) => keep(inner.children(member)),
    levelMembers: (level, under) => keep(inner.levelMembers(level, under)),
    parent: (member) => inner.parent(member),
    hasLevelMembers: (level, under) => inner.hasLevelMembers(level, under),
    lists: (level) => inner.lists?.(level) ?? true,
    findByPath: (start, names) => inner.findByPath(start, names),
    findByKey: (level, parts) => inner.findByKey(level, parts),
    property: (member, property) => inner.property(member, property),
    dataMember: (member) => inner.dataMember(member),
  };
}
