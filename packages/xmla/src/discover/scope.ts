import { MdxError } from '@cubewright/mdx-parser';
import type { Cube, CubeBrowser, Hierarchy, Level } from '@cubewright/rolap';
import type { Catalog } from '../access/catalogs.ts';
import type { Restrictions } from './restrictions.ts';
import type { DiscoverCall } from './rowset.ts';

/** The columns that most rowsets start with, and are restricted by. */
export const CUBE_COLUMNS = { CATALOG_NAME: 'string', SCHEMA_NAME: 'string', CUBE_NAME: 'string' } as const;
export const CUBE_RESTRICTIONS = ['CATALOG_NAME', 'SCHEMA_NAME', 'CUBE_NAME'] as const;

export interface CubeScope {
  readonly catalog: Catalog;
  readonly browser: CubeBrowser;
  readonly cube: Cube;
  /** The fields that each of the cube's rows has. */
  readonly fields: Record<keyof typeof CUBE_COLUMNS, string> & { readonly CUBE_SOURCE: number };
}

/** A cube, as against a dimension browsed by itself. */
const SOURCE_CUBE = 1;

/** Those that a restriction names; else that of the Catalog property; else all. */
export function catalogsOf({ catalogs, restrictions, properties }: DiscoverCall): Catalog[] {
  const restriction = ['CATALOG_NAME', 'TABLE_CATALOG'].find((name) => restrictions.has(name));
  if (restriction !== undefined) return catalogs.all().filter(({ name }) => restrictions.allows(restriction, name));
  return properties.has('Catalog') ? [catalogs.current()] : catalogs.all();
}

/** Does some work in each cube that the restrictions allow, with the session's members and sets in it. */
export async function inEachCube<T>(call: DiscoverCall, work: (scope: CubeScope) => T | Promise<T>): Promise<T[]> {
  const results: T[] = [];
  for (const catalog of catalogsOf(call)) {
    const { engine, options } = catalog;
    const visit = async (browser: CubeBrowser): Promise<void> => {
      const { cube } = browser;
      const fields = {
        CATALOG_NAME: catalog.name,
        SCHEMA_NAME: engine.schemaName,
        CUBE_NAME: cube.name,
        CUBE_SOURCE: SOURCE_CUBE,
      };
      results.push(await work({ catalog, browser, cube, fields }));
    };

    for (const name of await cubeNames(catalog, call.restrictions)) {
      const formulas = call.session?.definitions(catalog.name, name).formulas;
      await engine.browse(name, visit, { ...options, formulas }).catch(ignoreUnknownCube);
    }
  }
  return results;
}

/** Most requests name one cube, and then the others need not be opened. */
async function cubeNames({ engine, options }: Catalog, restrictions: Restrictions): Promise<readonly string[]> {
  const named = restrictions.values('CUBE_NAME');
  if (named?.length === 1) return named;
  return (await engine.cubes(options)).map(({ name }) => name).filter((name) => restrictions.allows('CUBE_NAME', name));
}

function ignoreUnknownCube(error: unknown): void {
  if (!(error instanceof MdxError && error.code === 'MDX_UNKNOWN_CUBE')) throw error;
}

export function hierarchiesOf(cube: Cube, restrictions: Restrictions): Hierarchy[] {
  return cube.hierarchies.filter(
    ({ uniqueName, dimension }) =>
      restrictions.allows('DIMENSION_UNIQUE_NAME', dimension.uniqueName) &&
      restrictions.allows('HIERARCHY_UNIQUE_NAME', uniqueName),
  );
}

export function levelsOf(cube: Cube, restrictions: Restrictions): Level[] {
  const hierarchies = hierarchiesOf(cube, restrictions);
  return cube.levels.filter(
    (level) => hierarchies.includes(level.hierarchy) && restrictions.allows('LEVEL_UNIQUE_NAME', level.uniqueName),
  );
}

export function levelFields({ hierarchy, uniqueName }: Level): Record<string, string> {
  return {
    DIMENSION_UNIQUE_NAME: hierarchy.dimension.uniqueName,
    HIERARCHY_UNIQUE_NAME: hierarchy.uniqueName,
    LEVEL_UNIQUE_NAME: uniqueName,
  };
}
