import { MdxError, type ParseExpressionOptions, type ParseOptions, parseExpression } from '@cubewright/mdx-parser';
import type { Findings } from './findings.ts';

/** Parses every formula, which needs no database. */
export function checkFormulaSyntax(findings: Findings, limits: ParseOptions): void {
  const { cubes, virtualCubes, namedSets } = findings.document.schema;
  const ofCubes = [...cubes, ...virtualCubes]
    .filter(({ enabled }) => enabled)
    .flatMap((cube) => [...cube.calculatedMembers, ...cube.namedSets]);

  for (const definition of [...ofCubes, ...namedSets]) {
    const mistake = mistakeIn(definition.formula, limits);
    if (mistake === undefined) continue;

    const message = `In the formula of [${definition.name}]: ${mistake.message}`;
    if (mistakeIn(definition.formula, { ...limits, ignoreRest: true }) === undefined) {
      findings.warning('SCHEMA_INVALID_MDX', `${message} The text from there on is ignored.`, [definition, 'formula']);
    } else {
      findings.error('SCHEMA_INVALID_MDX', message, [definition, 'formula'], mistake.suggestions);
    }
  }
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
