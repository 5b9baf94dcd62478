import { setTimeout as sleep } from 'node:timers/promises';
import { nearestNames } from '@cubewright/mdx-parser';
import { configError } from '../../config/config-error.ts';
import { isDrillthrough } from '../../query-log/statement-words.ts';
import { unaskedBecause } from '../answers/answer.ts';
import { escapeMarkup } from '../escape-markup.ts';
import type { Side, SideOptions } from '../sides/side.ts';
import { type Endpoint, failure, type Login, send, shownAddress } from './endpoint.ts';
import { withoutCellProperties, withParameters } from './statement-to-send.ts';

export interface XmlaSideOptions extends SideOptions {
  readonly endpoint: Endpoint;
  /** Whom to sign in as for the queries of a role. A stock Mondrian takes the role from the user. */
  readonly loginsByRole: ReadonlyMap<string, Login>;
  /** The server's catalog. Without it: its only one, or else the one called `ownCatalog`. */
  readonly catalog: string | undefined;
  readonly ownCatalog: string;
  /** The rest between two queries. */
  readonly pauseMilliseconds: number;
}

/** A query that was given up goes on running there, so the rest after it is this many times longer. */
const REST_AFTER_TIMEOUT = 50;

/** A running server, which is asked one query at a time. `name` tells it from others in a recording. */
export async function openXmlaSide(options: XmlaSideOptions): Promise<{ name: string; side: Side }> {
  const { endpoint, loginsByRole, pauseMilliseconds, signal } = options;
  const target = await findCatalog(options);
  let restedAt = 0;

  const side: Side = async ({ mdx, role, locale, parameters = {} }) => {
    const roles = role === undefined ? undefined : [role].flat();
    if (roles?.length === 0 || roles?.some((each) => typeof each !== 'string')) {
      return unaskedBecause('XMLA can only name roles of the schema.');
    }
    const statement = withParameters(withoutCellProperties(mdx), parameters);
    if (statement === undefined)
      return unaskedBecause('XMLA cannot give a value to a parameter that the query does not define.');

    const Roles = roles?.join(',');
    const properties = {
      ...target,
      Roles,
      LocaleIdentifier: locale?.replace('-', '_'),
      ...(isDrillthrough(mdx)
        ? { Format: 'Tabular' }
        : { Format: 'Multidimensional', AxisFormat: 'TupleFormat', Content: 'Data' }),
    };
    const content = `<Command><Statement>${escapeMarkup(statement)}</Statement></Command>`;
    const login = loginsByRole.get(Roles ?? '') ?? endpoint.login;

    await sleep(Math.max(0, restedAt - performance.now()), undefined, { signal });
    const reply = await send({ ...endpoint, login }, { method: 'Execute', content, properties }, options);
    restedAt = performance.now() + pauseMilliseconds * (reply.answer.kind === 'timed-out' ? REST_AFTER_TIMEOUT : 1);
    return reply;
  };
  const user = endpoint.login ? `, user ${endpoint.login.user}` : '';
  return { name: `${shownAddress(endpoint.url)}, catalog ${target.Catalog}${user}`, side };
}

/** Found first, since with a wrong catalog every query would seem refused. */
async function findCatalog(options: XmlaSideOptions): Promise<{ DataSourceInfo: string | undefined; Catalog: string }> {
  const { catalog, ownCatalog, endpoint } = options;
  const sources = await discover('DISCOVER_DATASOURCES', 'DataSourceInfo', undefined, options);
  const offered = [];
  for (const DataSourceInfo of sources.length > 0 ? sources : [undefined]) {
    const names = await discover('DBSCHEMA_CATALOGS', 'CATALOG_NAME', DataSourceInfo, options);
    offered.push(...names.map((Catalog) => ({ DataSourceInfo, Catalog })));
  }

  const names = [...new Set(offered.map(({ Catalog }) => Catalog))];
  const wanted = catalog ?? (names.length === 1 ? names[0]! : ownCatalog);
  const found = offered.find(({ Catalog }) => Catalog === wanted);
  if (found) return found;
  const choice = names.length > 0 ? `Give --server-catalog, one of: ${names.join(', ')}.` : 'It lists none.';
  throw configError('CONFIG_XMLA_SERVER', `${shownAddress(endpoint.url)} has no catalog ${wanted}. ${choice}`, {
    suggestions: nearestNames(wanted, names),
  });
}

async function discover(
  rowset: string,
  column: string,
  DataSourceInfo: string | undefined,
  { endpoint, loginsByRole, seconds, signal }: XmlaSideOptions,
): Promise<string[]> {
  const content = `<RequestType>${rowset}</RequestType><Restrictions><RestrictionList/></Restrictions>`;
  const login = endpoint.login ?? [...loginsByRole.values()][0];
  const { answer } = await send(
    { ...endpoint, login },
    { method: 'Discover', content, properties: { DataSourceInfo } },
    { seconds: Math.max(seconds, 60), signal, retries: false },
  );
  if (answer.kind !== 'rows') {
    throw failure(endpoint, `did not answer ${rowset}${answer.kind === 'refused' ? `: ${answer.message}` : ''}`);
  }
  const at = answer.columns.indexOf(column);
  return answer.rows.flatMap((row) => (row[at] == null ? [] : [String(row[at])]));
}
