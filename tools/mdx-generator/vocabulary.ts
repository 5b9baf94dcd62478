import type { CubeBrowser, Engine, Hierarchy, Member } from '@cubewright/rolap';

/** Levels with more members than this make results too large to compare. */
const MAX_LEVEL_SIZE = 40;

export interface LevelWords {
  readonly name: string;
  readonly members: readonly string[];
}

export interface HierarchyWords {
  readonly name: string;
  readonly isTime: boolean;
  /** From the top, as far down as they are small. */
  readonly levels: readonly LevelWords[];
}

/** The unique names that queries over one cube are made of. */
export interface Vocabulary {
  readonly cube: string;
  readonly hierarchies: readonly HierarchyWords[];
  readonly storedMeasures: readonly string[];
  readonly measures: readonly string[];
}

export function readVocabulary(engine: Engine, cube: string): Promise<Vocabulary> {
  return engine.browse(cube, async (browser) => {
    const measures = (await browser.measures()).filter(({ dataType }) => dataType !== 'string');
    const hierarchies = await Promise.all(
      browser.cube.hierarchies.slice(1).map((each) => readHierarchy(browser, each)),
    );
    return {
      cube: browser.cube.uniqueName,
      hierarchies: hierarchies.filter(({ levels }) => levels.length > 1),
      storedMeasures: namesOf(measures.filter(({ aggregator }) => aggregator).map(({ member }) => member)),
      measures: namesOf(measures.map(({ member }) => member)),
    };
  });
}

async function readHierarchy(browser: CubeBrowser, hierarchy: Hierarchy): Promise<HierarchyWords> {
  const levels: LevelWords[] = [];
  for (const level of hierarchy.levels) {
    const members = await browser.members(level);
    if (members.length > MAX_LEVEL_SIZE || members.length === 0) break;
    levels.push({ name: level.uniqueName, members: namesOf(members) });
  }
  return { name: hierarchy.uniqueName, isTime: hierarchy.dimension.type === 'time', levels };
}

function namesOf(members: readonly Member[]): string[] {
  return members.map((member) => member.uniqueName);
}
