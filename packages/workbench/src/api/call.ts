import { nearestNames } from '@cubewright/mdx-parser';
import type { Engine, QueryOptions } from '@cubewright/rolap';
import { RequestError } from '../http/request-error.ts';
import type { WorkbenchOptions, WorkbenchUser } from '../options.ts';
import type { ViewFolder } from '../saved-views/view-folder.ts';
import { describeStatus } from './describe-status.ts';
import type { JsonStatus } from './types.ts';

/** One request to the API, by a known user. */
export interface Call {
  readonly request: Request;
  readonly user: WorkbenchUser;
  readonly options: WorkbenchOptions;
  readonly viewFolder: ViewFolder | undefined;
}

export interface OpenCatalog {
  readonly name: string;
  readonly engine: Engine;
  /** What every call to the engine must be given: the user's role and attributes, and the request's signal. */
  readonly asUser: QueryOptions;
  /** That of this engine, as it was before any work on it. */
  readonly status: JsonStatus | undefined;
  /** The same, with what is known of one cube and of an answer from it. */
  statusOfCube(cube: string, age?: JsonStatus['age']): JsonStatus | undefined;
}

/** The catalogs that the user sees. */
export function catalogsOf(call: Call): OpenCatalog[] {
  return namesOf(call).map((name) => open(name, call));
}

/** Without a name, the first. */
export function catalogNamed(call: Call, name: string | undefined): OpenCatalog {
  const names = namesOf(call);
  const found = names.find((each) => name === undefined || each === name);
  if (found !== undefined) return open(found, call);
  throw new RequestError({
    status: 404,
    code: 'REQUEST_UNKNOWN_CATALOG',
    message: name === undefined ? 'There is no catalog.' : `There is no catalog "${name}".`,
    suggestions: nearestNames(name ?? '', names),
  });
}

/** Those of the catalogs that the user sees. */
export function namesOf({ user, options }: Call): string[] {
  return Object.keys(options.catalogs).filter(
    (name) => user.catalogs === undefined || Object.hasOwn(user.catalogs, name),
  );
}

/** The routes reach engines in no other way. */
function open(name: string, { request, user, options }: Call): OpenCatalog {
  const engine = options.catalogs[name]!;
  options.onUse?.(engine, request);
  const { role } = user.catalogs?.[name] ?? user;
  const status = options.statusOf?.(name);
  const described = status && describeStatus(status, user);
  return {
    name,
    engine,
    asUser: { role, attributes: user.attributes, userName: user?.name, signal: request.signal },
    status: described,
    statusOfCube: (cube, age) =>
      described && { ...described, age, refreshedAt: status.refreshedAt?.(cube)?.toISOString() },
  };
}

const DEFAULT_MAX_CELLS = 500_000;

export function checkCellCount(count: number, { options }: Call): void {
  const limit = options.maxCells ?? DEFAULT_MAX_CELLS;
  if (count <= limit) return;
  const [has, most] = [count, limit].map((each) => each.toLocaleString('en-US'));
  const message = `The result has ${has} cells, and the limit is ${most}. Filter it, or use fewer fields.`;
  throw new RequestError({ status: 422, code: 'LIMIT_RESULT_CELLS', message });
}
