import { selectJsonSchema } from '@cubewright/query';
import type {
  CatalogsResponse,
  CubeResponse,
  JsonElement,
  MembersResponse,
  SelectResponse,
} from '@cubewright/workbench';
import { ApiRefusal, type JsonApi } from './json-api.ts';

type Fields = Record<string, unknown>;

export interface Tool {
  readonly name: string;
  readonly description: string;
  /** A JSON Schema. The API checks the input itself, and its mistakes name the field and the nearest name. */
  readonly input: Fields;
  answer(input: Fields, api: JsonApi): Promise<Fields>;
}

const ROWS = { usual: 100, most: 1000 };
const MEMBERS = { usual: 50, most: 500 };

const catalog = text('Needed if the cube is not in the first catalog.');
const cube = text('A name from list_cubes.');

const listCubes: Tool = {
  name: 'list_cubes',
  description: 'Lists the cubes that you may ask. Start here.',
  input: object({}, []),
  async answer(input, api) {
    const { catalogs } = await api.get<CatalogsResponse>('catalogs', input);
    return {
      cubes: catalogs.flatMap(({ name: catalog, cubes }) =>
        cubes.filter(isVisible).map((each) => ({ catalog, cube: each.name, ...wordsOn(each) })),
      ),
    };
  },
};

const describeCube: Tool = {
  name: 'describe_cube',
  description:
    'Gives the measures of a cube, and its hierarchies with their levels from the top: the fields of select.',
  input: object({ catalog, cube }, ['cube']),
  async answer(input, api) {
    const found = await api.get<CubeResponse>('cube', input);
    return {
      cube: found.name,
      ...wordsOn(found),
      measures: found.measures
        .filter(isVisible)
        .map((each) => ({ name: each.name, ...wordsOn(each), format: each.formatString })),
      hierarchies: found.hierarchies.filter(isVisible).map((each) => ({
        hierarchy: each.uniqueName,
        ...wordsOn(each),
        isTime: each.isTime || undefined,
        levels: each.levels.filter(isVisible).map((level) => ({ field: level.uniqueName, ...wordsOn(level) })),
      })),
    };
  },
};

const searchMembers: Tool = {
  name: 'search_members',
  description:
    'Finds the members of a hierarchy, for the filters of select: those whose caption has the text `search`, ' +
    'or the children of `parent`, or with neither the topmost.',
  input: object(
    {
      catalog,
      cube,
      hierarchy: text('From describe_cube, such as [Store].'),
      search: text('A part of the caption, in any case.'),
      parent: text('The unique name of a member.'),
      limit: limitSchema(MEMBERS),
      offset: { type: 'integer', minimum: 0 },
    },
    ['cube', 'hierarchy'],
  ),
  async answer(input, api) {
    const { members, matches, hasMore } = await api.get<MembersResponse>('members', {
      ...input,
      limit: limitOf(input, MEMBERS),
    });
    return {
      hasMore,
      members: matches.map((index) => members[index]!).map(({ uniqueName, caption }) => ({ uniqueName, caption })),
    };
  },
};

const selectSchema = selectJsonSchema();

const select: Tool = {
  name: 'select',
  description:
    'Gives rows of measures by levels, of the facts that pass the filters. Let it do the arithmetic: averages and ' +
    'distinct counts do not add up over rows, so ask for `totals`, and use `show` for shares and earlier periods. ' +
    '`rowCount` counts all rows; page with `offset`. Pass any `warnings` on.',
  input: { ...selectSchema, properties: { catalog, ...(selectSchema.properties as Fields), limit: limitSchema(ROWS) } },
  async answer(input, api) {
    const table = await api.post<SelectResponse>('select', { ...input, limit: limitOf(input, ROWS), format: 'json' });
    const { columns, rows, rowCount, total, subtotals, warnings } = table;
    return {
      rowCount,
      hasMore: Number(input.offset ?? 0) + rows.length < rowCount,
      warnings: warnings.map(({ code, message }) => ({ code, message })),
      columns,
      total,
      subtotals,
      rows,
    };
  },
};

export const TOOLS: readonly Tool[] = [listCubes, describeCube, searchMembers, select];

function text(description: string): Fields {
  return { type: 'string', description };
}

function object(properties: Fields, required: readonly string[]): Fields {
  return { type: 'object', properties, required, additionalProperties: false };
}

function limitSchema({ usual, most }: typeof ROWS): Fields {
  return { type: 'integer', minimum: 1, maximum: most, default: usual };
}

function limitOf({ limit }: Fields, { usual, most }: typeof ROWS): unknown {
  if (!(Number(limit) > most)) return limit ?? usual;
  throw new ApiRefusal({ code: 'LIMIT_ANSWER', message: `limit may be at most ${most}. Filter, or page with offset.` });
}

function isVisible({ visible }: JsonElement): boolean {
  return visible;
}

function wordsOn({ name, caption, description }: JsonElement): Fields {
  return { caption: caption === name ? undefined : caption, description };
}
