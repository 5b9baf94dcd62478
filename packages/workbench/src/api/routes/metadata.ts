import { quoteName } from '@cubewright/mdx-parser';
import type { CubeBrowser, Engine, Hierarchy } from '@cubewright/rolap';
import { z } from 'zod';
import { additivityOf } from '../adds-up.ts';
import { catalogNamed, catalogsOf } from '../call.ts';
import { MemberTable, periodTypeOf } from '../member-table.ts';
import { rightsTagOf } from '../rights-tag.ts';
import { defineRoute, IN_CATALOG } from '../route.ts';
import type { CatalogsResponse, CubeResponse, FunctionsResponse, JsonElement, JsonHierarchy } from '../types.ts';
import { mayPublish, ownerOf } from '../view-rights.ts';

export const catalogs = defineRoute({
  method: 'GET',
  input: { locale: IN_CATALOG.locale },
  answer: async ({ locale }, call): Promise<CatalogsResponse> => ({
    user: {
      name: call.user.name,
      maySeeSql: call.user.maySeeSql === true,
      mayRefresh: call.user.mayRefresh === true,
      signOutUrl: call.user.signOutUrl,
    },
    savedViews: call.viewFolder && { maySave: ownerOf(call) !== undefined, mayPublish: mayPublish(call) },
    rightsTag: rightsTagOf(call),
    catalogs: await Promise.all(
      catalogsOf(call).map(async ({ name, engine, asUser, status }) => ({
        name,
        status,
        description: engine.schemaDescription,
        cubes: (await engine.cubes({ ...asUser, locale })).map(describe),
      })),
    ),
  }),
});

export const cube = defineRoute({
  method: 'GET',
  input: { ...IN_CATALOG, cube: z.string() },
  answer: ({ catalog, cube, locale }, call): Promise<CubeResponse> => {
    const { engine, asUser } = catalogNamed(call, catalog);
    return engine.browse(cube, (browser) => describeCube(browser, engine), { ...asUser, locale });
  },
});

export const functions = defineRoute({
  method: 'GET',
  input: { catalog: IN_CATALOG.catalog },
  answer: async ({ catalog }, call): Promise<FunctionsResponse> => ({
    functions: catalogNamed(call, catalog).engine.functions(),
  }),
});

async function describeCube(browser: CubeBrowser, engine: Engine): Promise<CubeResponse> {
  const [measuresHierarchy, ...hierarchies] = browser.cube.hierarchies;
  const measures = await browser.measures();
  const addsUpAlong = additivityOf(measures);
  return {
    ...describe(browser.cube),
    measures: measures.map(({ member, formatString }, index) => ({
      ...describe(member),
      isCalculated: member.isCalculated,
      formatString,
      addsUpAlong: addsUpAlong(measures[index]!),
    })),
    defaultMeasure: measures.length > 0 ? (await browser.defaultMember(measuresHierarchy!)).uniqueName : undefined,
    hierarchies: await Promise.all(hierarchies.map((hierarchy) => describeHierarchy(browser, hierarchy, engine))),
    namedSets: (await browser.namedSets()).map((set) => ({
      ...describe({ ...set, uniqueName: quoteName(set.name), visible: true }),
      hierarchies: set.hierarchies.map(({ uniqueName }) => uniqueName),
    })),
  };
}

async function describeHierarchy(browser: CubeBrowser, hierarchy: Hierarchy, engine: Engine): Promise<JsonHierarchy> {
  const { dimension } = hierarchy;
  const levels = browser.cube.levels.filter((level) => level.hierarchy === hierarchy);
  const [all] = levels[0]?.isAll ? await browser.members(levels[0]) : [];
  const named = levels.filter(({ isAll }) => !isAll);
  const calculated = await browser.calculatedMembers(hierarchy);
  return {
    ...describe(hierarchy),
    visible: hierarchy.visible && dimension.visible,
    dimension: dimension.caption,
    isTime: dimension.type === 'time',
    allMember: all?.uniqueName,
    defaultPath: await defaultPathOf(browser, hierarchy, engine),
    levels: named.map((level) => ({
      ...describe(level),
      depth: level.depth,
      isParentChild: level.isParentChild,
      isRagged: level.isRagged || undefined,
      periodType: periodTypeOf(level),
    })),
    calculatedMembers:
      calculated.length > 0 ? [...(all && named.length === 0 ? [all] : []), ...calculated].map(describe) : undefined,
    isUneven: browser.isUneven(hierarchy) || undefined,
  };
}

async function defaultPathOf(
  browser: CubeBrowser,
  hierarchy: Hierarchy,
  engine: Engine,
): Promise<JsonHierarchy['defaultPath']> {
  const member = await browser.defaultMember(hierarchy);
  if (member.isAll || member.isNull) return undefined;
  const table = new MemberTable(browser, engine);
  table.add(member);
  const { length, at } = await table.toJson();
  return Array.from({ length }, (_, index) => at(index));
}

function describe({ name, uniqueName, caption, description, visible }: JsonElement): JsonElement {
  return { name, uniqueName, caption, description, visible };
}
