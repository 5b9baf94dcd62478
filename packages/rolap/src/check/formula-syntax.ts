import { MdxError, parseExpression } from '@cubewright/mdx-parser';
import type { Findings } from './findings.ts';

/** Parses every formula, which needs no database. */
export function checkFormulaSyntax(findings: Findings): void {
  const { cubes, virtualCubes, namedSets } = findings.document.schema;
  const ofCubes = [...cubes, ...virtualCubes]
    .filter(({ enabled }) => enabled)
    .flatMap((cube) => [...cube.calculatedMembers, ...cube.namedSets]);

  for (const definition of [...ofCubes, ...namedSets]) {
    try {
      parseExpression(definition.formula);
    } catch (error) {
      if (!(error instanceof MdxError)) throw error;
      const message = `In the formula of [${definition.name}]: ${error.message}`;
      findings.error('SCHEMA_INVALID_MDX', message, [definition, 'formula'], error.suggestions);
    }
  }
}
