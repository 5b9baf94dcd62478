import { nearestNames } from '@cubewright/mdx-parser';
import type { CubeBrowser, Hierarchy, Member } from '@cubewright/rolap';
import { z } from 'zod';
import type { Lazily } from '../../http/json-pieces.ts';
import { RequestError } from '../../http/request-error.ts';
import { catalogNamed } from '../call.ts';
import { MemberTable } from '../member-table.ts';
import { defineRoute, IN_CATALOG } from '../route.ts';
import { searchMembers } from '../search-members.ts';
import type { FindResponse, MembersResponse } from '../types.ts';

export const members = defineRoute({
  method: 'GET',
  input: {
    ...IN_CATALOG,
    cube: z.string(),
    hierarchy: z.string(),
    parent: z.string().optional(),
    search: z.string().min(1).optional(),
    offset: z.coerce.number().int().min(0).default(0),
    limit: z.coerce.number().int().min(1).max(10_000).default(100),
  },
  answer: (
    { catalog, cube, locale, parent, search, offset, limit, ...input },
    call,
  ): Promise<Lazily<MembersResponse>> => {
    if (parent !== undefined && search !== undefined) {
      throw new RequestError({ status: 400, code: 'REQUEST_INVALID', message: 'Give parent or search, not both.' });
    }
    const end = offset + limit;

    async function list(browser: CubeBrowser): Promise<Lazily<MembersResponse>> {
      const hierarchy = hierarchyNamed(browser, input.hierarchy);
      const found =
        search === undefined
          ? await childrenOf(browser, hierarchy, parent)
          : await searchMembers(browser, hierarchy, search, end + 1);
      const table = new MemberTable(browser, engine);
      const matches = found.slice(offset, end).map((member) => table.add(member));
      return { members: await table.toJson(), matches, hasMore: found.length > end };
    }

    const { engine, asUser } = catalogNamed(call, catalog);
    return engine.browse(cube, list, { ...asUser, locale });
  },
});

export const find = defineRoute({
  method: 'POST',
  input: { ...IN_CATALOG, cube: z.string(), names: z.array(z.string()).max(100_000) },
  answer: ({ catalog, cube, locale, names }, call): Promise<Lazily<FindResponse>> => {
    async function look(browser: CubeBrowser): Promise<Lazily<FindResponse>> {
      const table = new MemberTable(browser, engine);
      const found = (await browser.find(names)).map((member) => (member && !member.isNull ? table.add(member) : null));
      return { members: await table.toJson(), found };
    }

    const { engine, asUser } = catalogNamed(call, catalog);
    return engine.browse(cube, look, { ...asUser, locale });
  },
});

function hierarchyNamed({ cube }: CubeBrowser, uniqueName: string): Hierarchy {
  const found = cube.hierarchies.find((hierarchy) => hierarchy.uniqueName === uniqueName);
  if (found !== undefined) return found;
  throw new RequestError({
    status: 400,
    code: 'MDX_UNKNOWN_HIERARCHY',
    message: `${cube.uniqueName} has no hierarchy ${uniqueName}.`,
    suggestions: nearestNames(
      uniqueName,
      cube.hierarchies.map((hierarchy) => hierarchy.uniqueName),
    ),
  });
}

async function childrenOf(browser: CubeBrowser, hierarchy: Hierarchy, name?: string): Promise<readonly Member[]> {
  if (name === undefined) return browser.roots(hierarchy);
  const [parent] = await browser.find([name]);
  if (parent?.hierarchy.uniqueName !== hierarchy.uniqueName) {
    const message = `${hierarchy.uniqueName} has no member ${name}.`;
    throw new RequestError({ status: 400, code: 'MDX_UNKNOWN_MEMBER', message });
  }
  const [children] = await browser.children([parent]);
  return parent.isAll && browser.isUneven(hierarchy)
    ? [...children!, ...(await orphansOf(browser, hierarchy))]
    : children!;
}

/** The members under All whose parents a union of roles hides. No list of children would lead to them. */
async function orphansOf(browser: CubeBrowser, hierarchy: Hierarchy): Promise<Member[]> {
  const levels = browser.cube.levels.filter((level) => level.hierarchy === hierarchy && !level.isAll);
  const members = await Promise.all(levels.map((level) => browser.members(level)));
  return members.flat().filter((member) => browser.parent(member) === undefined);
}
