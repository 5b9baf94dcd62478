import { validateCube } from '@cubewright/calc';
import type { MdxError } from '@cubewright/mdx-parser';
import { loadSchema, type SchemaDocument, SchemaError, type SchemaSource } from '@cubewright/schema';
import { checkGrants } from '../access/check-grants.ts';
import { RoleBook } from '../access/role-book.ts';
import { Lease } from '../cache/lease.ts';
import type { CubeModel } from '../model/cube-model.ts';
import { ModelContext } from '../model/model-context.ts';
import { buildCubeModels } from '../model/schema-model.ts';
import { type OpenOptions, openCube } from './open-cube.ts';
import type { RunningStatements } from './running-statements.ts';

/** All that a reload replaces. It is immutable, and a request keeps the one that it began with. */
export interface LoadedSchema {
  readonly document: SchemaDocument;
  readonly cubes: readonly CubeModel[];
  readonly roleBook: RoleBook;
}

export interface SchemaLoadOptions extends Pick<OpenOptions, 'database' | 'functions' | 'settings' | 'sizes'> {
  readonly statements: RunningStatements;
}

/** Reads a schema and checks it against the database, for a new engine or for a reload. */
export async function loadEngineSchema(source: SchemaSource, options: SchemaLoadOptions): Promise<LoadedSchema> {
  const document = loadSchema(source);
  const context = new ModelContext(document, options.database.dialect);
  const cubes = buildCubeModels(context, options.settings);
  const schema = { document, cubes, roleBook: new RoleBook(document.schema, cubes) };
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
      ...openCube(model, { ...options, lease: Lease.ofNothing(options), signal, observer }),
      settings: { ...settings, queryTimeout: 0, ignoreInvalidMembersDuringQuery: settings.ignoreInvalidMembers },
    };
    const mistakes = await validateCube(open);
    if (mistakes.length === 0 && !settings.ignoreInvalidMembers)
      await checkGrants(roleBook.rulesFor(model), open, document);
    return mistakes;
  });
}
