import type { CellValue, CubeBrowser, Hierarchy, Level, Member } from '@cubewright/rolap';
import { levelNumber } from '../../level-number.ts';
import { TREE_OPERATIONS } from '../codes.ts';
import { type DiscoverCall, defineRowset, type Row } from '../rowset.ts';
import { CUBE_COLUMNS, CUBE_RESTRICTIONS, type CubeScope, inEachCube, levelsOf } from '../scope.ts';
import { emitsInvisible } from './measures.ts';

/** A member's place takes its whole level to find, which a look-up by name must not cost on a very large one. */
const MOST_READ_FOR_ORDINALS = 50_000;

export const members = defineRowset({
  name: 'MDSCHEMA_MEMBERS',
  guid: 'C8B522DE-5CF3-11CE-ADE5-00AA0044773D',
  description: 'The members of levels, or with TREE_OP the relatives of some members.',
  columns: {
    ...CUBE_COLUMNS,
    DIMENSION_UNIQUE_NAME: 'string',
    HIERARCHY_UNIQUE_NAME: 'string',
    LEVEL_UNIQUE_NAME: 'string',
    LEVEL_NUMBER: 'unsignedInt',
    MEMBER_ORDINAL: 'unsignedInt',
    MEMBER_NAME: 'string',
    MEMBER_UNIQUE_NAME: 'string',
    MEMBER_TYPE: 'int',
    MEMBER_GUID: 'uuid',
    MEMBER_CAPTION: 'string',
    CHILDREN_CARDINALITY: 'unsignedInt',
    PARENT_LEVEL: 'unsignedInt',
    PARENT_UNIQUE_NAME: 'string',
    PARENT_COUNT: 'unsignedInt',
    DESCRIPTION: 'string',
    MEMBER_KEY: 'string',
    TREE_OP: 'int',
    DEPTH: 'int',
  },
  restrictions: [
    ...CUBE_RESTRICTIONS,
    'DIMENSION_UNIQUE_NAME',
    'HIERARCHY_UNIQUE_NAME',
    'LEVEL_UNIQUE_NAME',
    'LEVEL_NUMBER',
    'MEMBER_NAME',
    'MEMBER_UNIQUE_NAME',
    'MEMBER_CAPTION',
    'MEMBER_TYPE',
    'TREE_OP',
    'CUBE_SOURCE',
  ],
  applies: ['MEMBER_UNIQUE_NAME', 'TREE_OP'],
  rows: (call) =>
    inEachCube(call, async (scope) => {
      const { browser } = scope;
      const names = call.restrictions.values('MEMBER_UNIQUE_NAME');
      const found = await (names === undefined ? ofLevels(browser, call) : relativesOf(browser, names, call));
      const properties = await browser.properties(found, ['MEMBER_TYPE', 'CHILDREN_CARDINALITY']);
      const ordinals = await ordinalsOf(browser, names === undefined ? found : await inSmallLevels(browser, found));
      return describe(found, properties, ordinals, scope);
    }),
});

async function ofLevels(browser: CubeBrowser, call: DiscoverCall): Promise<Member[]> {
  const { cube } = browser;
  const { restrictions } = call;
  const ofLevel = async (level: Level): Promise<Member[]> => {
    if (level.hierarchy.dimension.type === 'measures') return (await browser.measures()).map(({ member }) => member);
    const calculated = await browser.calculatedMembers(level.hierarchy);
    return [...(await browser.members(level)), ...calculated.filter((member) => member.level === level)];
  };
  const levels = levelsOf(cube, restrictions).filter((each) =>
    restrictions.allows('LEVEL_NUMBER', levelNumber(cube, each)),
  );
  const showsHidden = emitsInvisible(call);
  return (await Promise.all(levels.map(ofLevel))).flat().filter(({ visible }) => visible || showsHidden);
}

async function relativesOf(browser: CubeBrowser, names: readonly string[], call: DiscoverCall): Promise<Member[]> {
  const named = (await browser.find(names.map((name) => name.trim()))).filter((member) => member !== undefined);
  const operations = call.restrictions.mask('TREE_OP') ?? TREE_OPERATIONS.self;
  const wants = (operation: keyof typeof TREE_OPERATIONS): boolean => (operations & TREE_OPERATIONS[operation]) !== 0;

  const runs: (readonly Member[])[] = [];
  if (wants('ancestors')) runs.push(named.flatMap((member) => ancestorsOf(browser, member)));
  if (wants('parent')) runs.push(named.flatMap((member) => browser.parent(member) ?? []));
  if (wants('self')) runs.push(named);
  if (wants('siblings')) runs.push(await siblingsOf(browser, named));
  if (wants('children') || wants('descendants')) {
    let generation = await childrenOf(browser, named);
    while (generation.length > 0) {
      runs.push(generation);
      generation = wants('descendants') ? await childrenOf(browser, generation) : [];
    }
  }

  // A hidden member that is asked for by name is given: a client looks up whatever a query put on an axis.
  const asked = new Set(named);
  const showsHidden = emitsInvisible(call);
  return [...new Set(runs.flat())].filter((member) => member.visible || showsHidden || asked.has(member));
}

/** From the top. */
function ancestorsOf(browser: CubeBrowser, member: Member): Member[] {
  const ancestors: Member[] = [];
  for (let above = browser.parent(member); above; above = browser.parent(above)) ancestors.push(above);
  return ancestors.reverse();
}

/** Each family is read once. A member is among the answer only as the sibling of another. */
async function siblingsOf(browser: CubeBrowser, members: readonly Member[]): Promise<Member[]> {
  const byParent = new Map<Member | Hierarchy, Set<Member>>();
  for (const member of members) {
    const parent = browser.parent(member) ?? member.hierarchy;
    byParent.set(parent, (byParent.get(parent) ?? new Set<Member>()).add(member));
  }
  const families = Array.from(byParent, async ([parent, own]) => {
    const family = await (parent.kind === 'member' ? childrenOf(browser, [parent]) : rootsOf(browser, parent));
    return family.filter((member) => own.size > 1 || !own.has(member));
  });
  return (await Promise.all(families)).flat();
}

async function rootsOf(browser: CubeBrowser, hierarchy: Hierarchy): Promise<Member[]> {
  const calculated = await browser.calculatedMembers(hierarchy);
  return [...(await browser.roots(hierarchy)), ...calculated.filter((member) => !browser.parent(member))];
}

/** The stored children, and then the calculated. */
async function childrenOf(browser: CubeBrowser, parents: readonly Member[]): Promise<Member[]> {
  const hierarchies = [...new Set(parents.map(({ hierarchy }) => hierarchy))];
  const calculated = (await Promise.all(hierarchies.map((each) => browser.calculatedMembers(each)))).flat();
  const own = new Set<Member | undefined>(parents);
  return [...(await browser.children(parents)).flat(), ...calculated.filter((each) => own.has(browser.parent(each)))];
}

async function inSmallLevels(browser: CubeBrowser, members: readonly Member[]): Promise<Member[]> {
  const levels = [...new Set(members.map(({ level }) => level))];
  const sizes = await browser.sizes(levels);
  const small = new Set(levels.filter((_, index) => sizes[index]! <= MOST_READ_FOR_ORDINALS));
  return members.filter(({ level }) => small.has(level));
}

/** Each member's place in its level. A calculated member has none, unless it is a measure. */
async function ordinalsOf(browser: CubeBrowser, members: readonly Member[]): Promise<Map<Member, number>> {
  const ordinals = await browser.properties(members, ['MEMBER_ORDINAL']);
  return new Map(members.map((member, index) => [member, Math.max(0, Number(ordinals[index]![0]))]));
}

/** The rows are made as they are written, when the browser has closed, so parents are found first. */
function describe(
  found: readonly Member[],
  properties: readonly CellValue[][],
  ordinals: ReadonlyMap<Member, number>,
  { browser, cube, fields }: CubeScope,
): Iterable<Row> {
  const parents = found.map((member) => browser.parent(member));
  const numbers = new Map(cube.levels.map((level) => [level, levelNumber(cube, level)]));

  function* rows(): Generator<Row> {
    for (const [index, member] of found.entries()) {
      const { level, hierarchy } = member;
      const parent = parents[index];
      const number = numbers.get(level) ?? 0;
      // Spelt out, since spreading objects would cost more than all else that is done for a member.
      yield {
        CATALOG_NAME: fields.CATALOG_NAME,
        SCHEMA_NAME: fields.SCHEMA_NAME,
        CUBE_NAME: fields.CUBE_NAME,
        CUBE_SOURCE: fields.CUBE_SOURCE,
        DIMENSION_UNIQUE_NAME: hierarchy.dimension.uniqueName,
        HIERARCHY_UNIQUE_NAME: hierarchy.uniqueName,
        LEVEL_UNIQUE_NAME: level.uniqueName,
        LEVEL_NUMBER: number,
        MEMBER_ORDINAL: ordinals.get(member) ?? 0,
        MEMBER_NAME: member.name,
        MEMBER_UNIQUE_NAME: member.uniqueName,
        MEMBER_TYPE: properties[index]![0],
        MEMBER_CAPTION: member.caption,
        CHILDREN_CARDINALITY: properties[index]![1],
        PARENT_LEVEL: (parent && numbers.get(parent.level)) ?? 0,
        PARENT_UNIQUE_NAME: parent?.uniqueName,
        PARENT_COUNT: parent === undefined ? 0 : 1,
        DESCRIPTION: member.description,
        MEMBER_KEY: member.key,
        DEPTH: member.depth - level.depth + number,
      };
    }
  }
  return rows();
}
