import type { ViewHeading } from '../saved-views/view-file.ts';
import { type Call, catalogsOf } from './call.ts';

/** A handler that tells no users apart has only its owner. */
export function mayPublish({ user, options }: Call): boolean {
  return user.mayPublish ?? options.identify === undefined;
}

/**
 * Whose the views are that this user saves; undefined if they may save none. Those without a name share one list, and can
 * delete each other's views, so it takes the same trust as publishing.
 */
export function ownerOf(call: Call): string | undefined {
  const { id, name } = call.user;
  if (id !== undefined) return `id:${id}`;
  if (name !== undefined) return `name:${name}`;
  return mayPublish(call) ? 'anonymous' : undefined;
}

/** Tells whether the user's role sees the cube of a view. */
export async function cubesInSight(call: Call): Promise<(heading: ViewHeading) => boolean> {
  const seen = new Map<string, string[]>();
  for (const { name, engine, asUser } of catalogsOf(call)) {
    const cubes = await engine.cubes(asUser);
    seen.set(
      name,
      cubes.map((cube) => cube.name),
    );
  }
  return ({ catalog, cube }) => seen.get(catalog)?.includes(cube) === true;
}
