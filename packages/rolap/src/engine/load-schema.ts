import { validateCube } from '@cubewright/calc/internal';
import type { Database } from '@cubewright/dialects';
import { MdxError } from '@cubewright/mdx-parser';
import { checkGrants } from '../access/check-grants.ts';
import { RoleBook } from '../access/role-book.ts';
import { CacheLoan } from '../cache/cache-loan.ts';
import type { CopyService } from '../cache/copy-service.ts';
import { bindCubes, type CubeModel, defineCube } from '../cubes/cube-model.ts';
import { Translations } from '../cubes/translations.ts';
import { EngineError } from '../errors.ts';
import type { PluginHost } from '../plugins/plugin-host.ts';
import type { SchemaSupply } from '../plugins/plugin-options.ts';
import { fetchContent, type SchemaContent } from '../plugins/schema-content.ts';
import { type OpenOptions, openCube } from '../request/open-cube.ts';
import { SchemaError } from '../schema-files.ts';
import { NotInCopy } from '../sql/not-in-copy.ts';
import { Translation } from '../translate/translation.ts';
import type { RunningStatements } from './running-statements.ts';

/** All that a reload replaces. It is immutable, and a request keeps the one that it began with. */
export interface LoadedSchema {
  readonly translation: Translation;
  readonly cubes: readonly CubeModel[];
  readonly roleBook: RoleBook;
  readonly content: SchemaContent;
  readonly translations: Translations;
}

export interface SchemaLoadOptions extends Pick<OpenOptions, 'database' | 'heapGauge' | 'settings' | 'sizes'> {
  readonly statements: RunningStatements;
  readonly host: PluginHost;
  readonly copy?: CopyService | undefined;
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
  const translation = await loaded.translation.withCurrentMembers();
  return translation === loaded.translation ? loaded : build(loaded.content, translation, options);
}

async function loadContent(content: SchemaContent, options: SchemaLoadOptions): Promise<LoadedSchema> {
  await options.copy?.catchUp();
  return build(content, await Translation.of(content, options.host, catalogOf(content, options)), options);
}

function catalogOf(content: SchemaContent, { database, copy }: SchemaLoadOptions): Database {
  return copy?.catalogFor(database, content) ?? database;
}

async function build(
  content: SchemaContent,
  translation: Translation,
  options: SchemaLoadOptions,
): Promise<LoadedSchema> {
  const { database, settings } = options;
  const { model, plugins } = translation;
  const cubes = bindCubes(model, { dialect: database.dialect, plugins, settings });
  const translations = new Translations({
    locales: translation.locales,
    cubes: cubes.map(({ cube }) => cube),
    cubesIn(locales) {
      const localized = translation.modelIn(locales);
      return localized.cubes.map((cube) => defineCube(cube, localized, settings));
    },
  });
  const roleBook = new RoleBook(model, cubes, catalogOf(content, options));
  await roleBook.checkRowFilters();
  const schema = { content, translation, cubes, roleBook, translations };
  const stars = cubes.flatMap(({ facts }) => facts.map(({ star }) => star));
  await options.sizes.prepare(stars.flatMap(({ tables }) => tables.map(({ relation }) => relation)));

  // All are awaited, so that the error is that of the first cube in the schema, and not of the fastest.
  const outcomes = await Promise.allSettled(cubes.map((cube) => validate(cube, schema, options)));
  const mistakes = outcomes.flatMap((outcome, index) => {
    if (outcome.status === 'rejected') throw outcome.reason;
    return outcome.value.map((mistake) => translation.mdxError(mistake, cubes[index]!.place));
  });
  const [first] = mistakes;
  if (first !== undefined) {
    const { message, cause } = first;
    throw new SchemaError({ ...first, message, cause, problems: mistakes.flatMap(({ problems }) => problems) });
  }
  return schema;
}

/** What a local copy finds wrong, the database judges: the schema may name a member that is newer than the copy. */
async function validate(model: CubeModel, schema: LoadedSchema, options: SchemaLoadOptions): Promise<MdxError[]> {
  const { copy } = options;
  const onDatabase = (): Promise<MdxError[]> => resolveNames(model, schema, CacheLoan.ofNothing(options), options);
  if (copy === undefined) return onDatabase();
  const loan = CacheLoan.ofNothing(options, copy.pin());
  try {
    if ((await resolveNames(model, schema, loan, options)).length === 0) return [];
  } catch (error) {
    if (error instanceof NotInCopy) return await onDatabase();
    if (!(error instanceof MdxError || error instanceof SchemaError || error instanceof EngineError)) throw error;
  } finally {
    await loan.release();
  }
  copy.setAside(model, 'The copy lacks a member that the schema names.');
  return onDatabase();
}

/** Resolves a cube's formulas and the members that its roles name. The members that this reads are not kept. */
function resolveNames(
  model: CubeModel,
  { roleBook }: LoadedSchema,
  loan: CacheLoan,
  options: SchemaLoadOptions,
): Promise<MdxError[]> {
  const { settings, statements } = options;
  return statements.run({ timeout: 0 }, async (signal, observer) => {
    const open = {
      ...openCube(model, { ...options, loan, signal, observer }),
      settings: { ...settings, queryTimeout: 0, ignoreInvalidMembersDuringQuery: settings.ignoreInvalidMembers },
    };
    const mistakes = await validateCube(open);
    if (mistakes.length === 0 && !settings.ignoreInvalidMembers) await checkGrants(roleBook.rulesFor(model), open);
    return mistakes;
  });
}
