import { MdxError, type ParseExpressionOptions, type ParseOptions, parseExpression } from '@cubewright/mdx-parser';
import {
  type AnySchemaDocument,
  type AnySchemaSource,
  readAnySchema,
  SchemaError,
  type SchemaProblem,
  validateSchema,
} from '@cubewright/schema';
import type { PluginHost } from '../plugins/plugin-host.ts';

/** The problems of a schema that show without a database: those of its structure, and of its formulas' syntax. */
export function textProblems(source: AnySchemaSource, { settings, aggregators }: PluginHost): SchemaProblem[] {
  const found = validateSchema(source, { ...settings, aggregators });
  try {
    return [...found, ...formulaProblems(readAnySchema(source, settings), settings)];
  } catch (error) {
    // A schema that cannot be read has had all its problems told.
    if (error instanceof SchemaError) return found;
    throw error;
  }
}

function formulaProblems({ schema, locate }: AnySchemaDocument, limits: ParseOptions): SchemaProblem[] {
  const ofCubes = [...schema.cubes, ...('virtualCubes' in schema ? schema.virtualCubes : [])]
    .filter(({ enabled }) => enabled)
    .flatMap((cube) => [...cube.calculatedMembers, ...cube.namedSets]);

  return [...ofCubes, ...schema.namedSets].flatMap((definition): SchemaProblem[] => {
    const mistake = mistakeIn(definition.formula, limits);
    if (mistake === undefined) return [];

    const common = { code: 'SCHEMA_INVALID_MDX', ...locate(definition, 'formula') } as const;
    const message = `In the formula of [${definition.name}]: ${mistake.message}`;
    return mistakeIn(definition.formula, { ...limits, ignoreRest: true }) === undefined
      ? [{ ...common, severity: 'warning', message: `${message} The text from there on is ignored.`, suggestions: [] }]
      : [{ ...common, severity: 'error', message, suggestions: mistake.suggestions }];
  });
}

function mistakeIn(formula: string, options: ParseExpressionOptions): MdxError | undefined {
  try {
    parseExpression(formula, options);
    return undefined;
  } catch (error) {
    if (error instanceof MdxError) return error;
    throw error;
  }
}
