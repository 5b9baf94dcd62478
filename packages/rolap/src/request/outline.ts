import type { CubeBrowser } from '@cubewright/calc/internal';
import type { CubeOutline } from '@cubewright/query/select/internal';

/** The names that a query without MDX may use: those that the browser's role sees. */
export async function outlineOf(browser: CubeBrowser): Promise<CubeOutline> {
  const { name, hierarchies, levels } = browser.cube;
  return {
    name,
    measures: (await browser.measures()).map(({ member }) => member),
    hierarchies: hierarchies
      .filter(({ dimension }) => dimension.type !== 'measures')
      .map((hierarchy) => ({
        name: hierarchy.name,
        uniqueName: hierarchy.uniqueName,
        isTime: hierarchy.dimension.type === 'time',
        isUneven: browser.isUneven(hierarchy),
        levels: levels.filter((level) => level.hierarchy.uniqueName === hierarchy.uniqueName),
      })),
  };
}
