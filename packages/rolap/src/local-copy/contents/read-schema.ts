import { RoleBook } from '../../access/role-book.ts';
import type { FollowedSchema } from '../../cache/copy-service.ts';
import { bindCubes } from '../../cubes/cube-model.ts';
import type { PluginHost } from '../../plugins/plugin-host.ts';
import { fetchContent } from '../../plugins/schema-content.ts';
import type { Settings } from '../../settings/settings.ts';
import { Translation } from '../../translate/translation.ts';
import type { LocalCopyOptions } from '../local-copy.ts';
import { recordCatalog, replayCatalog } from './catalog.ts';
import type { RecordedCatalog } from './manifest.ts';

export interface CopiedSchema extends FollowedSchema {
  readonly catalog: RecordedCatalog;
}

/** Fetches the schema and lays its cubes out. `known` spares the source the questions that it has answered before. */
export async function readSchema(
  options: Pick<LocalCopyOptions, 'schema' | 'database'> & { readonly host: PluginHost; readonly settings: Settings },
  known?: RecordedCatalog,
): Promise<CopiedSchema> {
  const { host, settings } = options;
  const content = await fetchContent(options.schema, host);
  const { database, catalog } = recordCatalog(replayCatalog(options.database, content, known), content);
  const translation = await Translation.of(content, host, database);
  const { model, plugins } = translation;
  const cubes = bindCubes(model, { dialect: database.dialect, plugins, settings });
  // An engine asks this too as it loads.
  await new RoleBook(model, cubes, database).checkRowFilters();
  return { cubes, translation, catalog };
}
