import { isDeepStrictEqual } from 'node:util';
import { validateCube } from '@cubewright/calc/internal';
import type { MdxError } from '@cubewright/mdx-parser';
import { loadSchema, type Schema, type SchemaDocument, SchemaError } from '@cubewright/schema';
import { checkGrants } from '../access/check-grants.ts';
import { RoleBook } from '../access/role-book.ts';
import { CacheLoan } from '../cache/cache-loan.ts';
import type { CubeModel } from '../model/cube-model.ts';
import { ModelContext } from '../model/model-context.ts';
import { buildCubeModels } from '../model/schema-model.ts';
import { Translations } from '../plugins/locales/translations.ts';
import type { PluginHost } from '../plugins/plugin-host.ts';
import type { SchemaSupply } from '../plugins/plugin-options.ts';
import { type MemberTables, readMemberTables } from '../plugins/readers/member-tables.ts';
import { fetchContent, type SchemaContent } from '../plugins/schema-content.ts';
import { SchemaPlugins } from '../plugins/schema-plugins.ts';
import { type OpenOptions, openCube } from '../request/open-cube.ts';
import type { RunningStatements } from './running-statements.ts';

/** All that a reload replaces. It is immutable, and a request keeps the one that it began with. */
export interface LoadedSchema {
  readonly document: SchemaDocument;
  readonly cubes: readonly CubeModel[];
  readonly roleBook: RoleBook;
  readonly content: SchemaContent;
  readonly plugins: SchemaPlugins;
  readonly memberTables: MemberTables;
  readonly translations: Translations;
}

export interface SchemaLoadOptions extends Pick<OpenOptions, 'database' | 'settings' | 'sizes'> {
  readonly statements: RunningStatements;
  readonly host: PluginHost;
}

/** Reads a schema and checks it against the database, for a new engine or for a reload. */
export async function loadEngineSchema(supply: SchemaSupply, options: SchemaLoadOptions): Promise<LoadedSchema> {
  return loadContent(await fetchContent(supply, options.host), options);
}

/** Fetches and processes a schema again. If its text is the same, so is the answer. */
export async function withCurrentText(loaded: LoadedSchema, options: SchemaLoadOptions): Promise<LoadedSchema> {
  const content = await fetchContent(loaded.content.supply, options.host);
  return content.checksum === loaded.content.checksum ? loaded : loadContent(content, options);
}

/** Asks a schema's member readers again. If their rows are the same, so is the answer. */
export async function withCurrentMembers(loaded: LoadedSchema, options: SchemaLoadOptions): Promise<LoadedSchema> {
  const memberTables = await readMemberTables(loaded.document.schema, loaded.plugins);
  return isDeepStrictEqual(memberTables, loaded.memberTables) ? loaded : build({ ...loaded, memberTables }, options);
}

async function loadContent(content: SchemaContent, options: SchemaLoadOptions): Promise<LoadedSchema> {
  const document = loadSchema(content.source, options.settings);
  const plugins = new SchemaPlugins(options.host, document);
  return build({ content, document, plugins, memberTables: await readMemberTables(document.schema, plugins) }, options);
}

async function build(
  parts: Pick<LoadedSchema, 'content' | 'document' | 'plugins' | 'memberTables'>,
  options: SchemaLoadOptions,
): Promise<LoadedSchema> {
  const { content, document, plugins, memberTables } = parts;
  const contextOf = (model: Schema): ModelContext =>
    new ModelContext({ ...document, schema: model }, options.database.dialect, plugins, memberTables, options.settings);
  const context = contextOf(document.schema);
  const cubes = buildCubeModels(context, options.settings);
  const translations = new Translations({
    schema: document.schema,
    processed: new Map(
      Array.from(content.translated, ([locale, text]) => [locale, loadSchema(text, options.settings).schema]),
    ),
    cubes: cubes.map(({ cube }) => cube),
    cubesOf: (model) => buildCubeModels(contextOf(model), options.settings).map(({ cube }) => cube),
  });
  const schema = { ...parts, cubes, roleBook: new RoleBook(document.schema, cubes), translations };
  const stars = cubes.flatMap(({ facts }) => facts.map(({ star }) => star));
  await options.sizes.prepare(stars.flatMap(({ tables }) => tables.map(({ relation }) => relation)));

  // All are awaited, so that the error is that of the first cube in the schema, and not of the fastest.
  const outcomes = await Promise.allSettled(cubes.map((cube) => validate(cube, schema, options)));
  const mistakes = outcomes.flatMap((outcome, index) => {
    if (outcome.status === 'rejected') throw outcome.reason;
    return outcome.value.map((mistake) => context.mdxError(mistake, [cubes[index]!.declared]));
  });
  const [first] = mistakes;
  if (first !== undefined) {
    const { message, cause } = first;
    throw new SchemaError({ ...first, message, cause, problems: mistakes.flatMap(({ problems }) => problems) });
  }
  return schema;
}

/** Resolves a cube's formulas and the members that its roles name. The members that this reads are not kept. */
function validate(
  model: CubeModel,
  { document, roleBook }: LoadedSchema,
  options: SchemaLoadOptions,
): Promise<MdxError[]> {
  const { settings, statements } = options;
  return statements.run({ timeout: 0 }, async (signal, observer) => {
    const open = {
      ...openCube(model, { ...options, loan: CacheLoan.ofNothing(options), signal, observer }),
      settings: { ...settings, queryTimeout: 0, ignoreInvalidMembersDuringQuery: settings.ignoreInvalidMembers },
    };
    const mistakes = await validateCube(open);
    if (mistakes.length === 0 && !settings.ignoreInvalidMembers)
      await checkGrants(roleBook.rulesFor(model), open, document);
    return mistakes;
  });
}
