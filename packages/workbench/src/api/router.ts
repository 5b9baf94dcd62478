import { unknownRoute } from '../http/request-error.ts';
import type { Call } from './call.ts';
import type { Route } from './route.ts';
import { drillthrough } from './routes/drillthrough.ts';
import { find, members } from './routes/members.ts';
import { catalogs, cube, functions } from './routes/metadata.ts';
import { query } from './routes/query.ts';
import { refresh } from './routes/refresh.ts';
import { addView, changeView, deleteView, view, views } from './routes/saved-views.ts';
import { select } from './routes/select.ts';
import { status } from './routes/status.ts';

const ROUTES: ReadonlyMap<string, Route> = new Map(
  Object.entries({
    catalogs,
    cube,
    functions,
    members,
    find,
    query,
    select,
    drillthrough,
    status,
    refresh,
    view,
    views,
    'views/add': addView,
    'views/change': changeView,
    'views/delete': deleteView,
  }),
);

export function answer(name: string, call: Call): Promise<unknown> {
  const route = ROUTES.get(name);
  if (route === undefined) throw unknownRoute(new URL(call.request.url).pathname);
  return route(call);
}
