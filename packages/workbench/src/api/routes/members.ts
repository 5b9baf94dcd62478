import { nearestNames } from '@cubewright/mdx-parser';
import type { CubeBrowser, Hierarchy, Member } from '@cubewright/rolap';
import { z } from 'zod';
import type { Lazily } from '../../http/json-pieces.ts';
import { RequestError } from '../../http/request-error.ts';
import { catalogNamed } from '../call.ts';
import { MemberTable } from '../member-table.ts';
import { defineRoute, IN_CATALOG } from '../route.ts';
import type { MembersResponse } from '../types.ts';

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
          : await browser.search(hierarchy, search, { limit: end + 1 });
      const table = new MemberTable(browser);
      const matches = found.slice(offset, end).map((member) => table.add(member));
      return { members: await table.toJson(), matches, hasMore: found.length > end };
    }

    const { engine, asUser } = catalogNamed(call, catalog);
    return engine.browse(cube, list, { ...asUser, locale });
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
  return (await browser.children([parent]))[0]!;
}
