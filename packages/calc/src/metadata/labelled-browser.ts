import type * as sdk from '@cubewright/udf-sdk';
import { unviewed, type Views } from '../labels/views.ts';
import type { Hierarchy } from '../model/hierarchy.ts';
import type { Level } from '../model/level.ts';
import type { Member } from '../model/member.ts';
import type { CubeBrowser } from './cube-browser.ts';

/** A browser that gives and takes views, around one that gives and takes the cube's own elements. */
export function labelledBrowser(inner: CubeBrowser, views: Views): CubeBrowser {
  const show = (member: sdk.Member): sdk.Member => views.of(member as Member);
  const showAll = (members: readonly sdk.Member[]): sdk.Member[] => members.map(show);
  const hierarchyOf = unviewed<Hierarchy>;
  const levelOf = unviewed<Level>;
  const memberOf = unviewed<Member>;

  return {
    cube: inner.cube,
    measures: async () => (await inner.measures()).map((info) => ({ ...info, member: show(info.member) })),
    namedSets: async () =>
      (await inner.namedSets()).map((info) => ({
        ...info,
        hierarchies: info.hierarchies.map((hierarchy) => views.of(hierarchy as Hierarchy)),
      })),
    calculatedMembers: (hierarchy) => inner.calculatedMembers(hierarchyOf(hierarchy)).then(showAll),
    defaultMember: (hierarchy) => inner.defaultMember(hierarchyOf(hierarchy)).then(show),
    roots: (hierarchy) => inner.roots(hierarchyOf(hierarchy)).then(showAll),
    isUneven: (hierarchy) => inner.isUneven(hierarchyOf(hierarchy)),
    members: (level, under) => inner.members(levelOf(level), under && memberOf(under)).then(showAll),
    sizes: (levels) => inner.sizes(levels.map(levelOf)),
    children: async (members) => (await inner.children(members.map(memberOf))).map(showAll),
    parent(member) {
      const parent = inner.parent(memberOf(member));
      return parent && show(parent);
    },
    compare: (first, second) => inner.compare(memberOf(first), memberOf(second)),
    find: async (names) => (await inner.find(names)).map((member) => member && show(member)),
    search: (hierarchy, text, options) => inner.search(hierarchyOf(hierarchy), text, options).then(showAll),
    properties: (members, names) => inner.properties(members.map(memberOf), names),
  };
}
