import { nearestNames } from '@cubewright/mdx-parser';
import type { Engine, QueryOptions } from '@cubewright/rolap';
import { RequestError } from '../http/request-error.ts';
import type { WorkbenchOptions, WorkbenchUser } from '../options.ts';

/** One request to the API, by a known user. */
export interface Call {
  readonly request: Request;
  readonly user: WorkbenchUser;
  readonly options: WorkbenchOptions;
}

export interface OpenCatalog {
  readonly name: string;
  readonly engine: Engine;
  /** What every call to the engine must be given: the user's role, and the request's signal. */
  readonly asUser: QueryOptions;
}

/** The catalogs that the user sees. The routes reach engines in no other way. */
export function catalogsOf({ request, user, options }: Call): OpenCatalog[] {
  return Object.entries(options.catalogs).flatMap(([name, engine]) => {
    if (user.catalogs !== undefined && !Object.hasOwn(user.catalogs, name)) return [];
    const { role } = user.catalogs?.[name] ?? user;
    return [{ name, engine, asUser: { role, signal: request.signal } }];
  });
}

/** Without a name, the first. */
export function catalogNamed(call: Call, name: string | undefined): OpenCatalog {
  const catalogs = catalogsOf(call);
  const found = catalogs.find((catalog) => name === undefined || catalog.name === name);
  if (found !== undefined) return found;
  throw new RequestError({
    status: 404,
    code: 'REQUEST_UNKNOWN_CATALOG',
    message: name === undefined ? 'There is no catalog.' : `There is no catalog "${name}".`,
    suggestions: nearestNames(
      name ?? '',
      catalogs.map((catalog) => catalog.name),
    ),
  });
}
