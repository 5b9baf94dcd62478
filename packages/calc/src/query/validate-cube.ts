import type { MdxError } from '@cubewright/mdx-parser';
import { calcError, isCellError } from '../errors.ts';
import { declaredDefault } from './default-members.ts';
import { settle } from './driver.ts';
import { Statement, type StatementOptions } from './statement.ts';

/** The mistakes in a cube's formulas and default members. It reads only the members that they name. */
export function validateCube(options: StatementOptions): Promise<MdxError[]> {
  const statement = new Statement(options);
  return settle(statement, () =>
    checksOf(statement).flatMap((check) => {
      try {
        statement.unknowns.attempt(check);
        return [];
      } catch (error) {
        if (!isCellError(error)) throw error;
        return [error];
      }
    }),
  );
}

function checksOf(statement: Statement): (() => unknown)[] {
  const { cube, cubeMembers, cubeSets, formats } = statement;
  const uniqueNames = new Set<string>();
  return [
    ...cube.hierarchies.filter((each) => each.declaredDefault).map((each) => () => declaredDefault(each, statement)),
    ...cubeSets.filter((_, index) => !cube.definition.namedSets![index]!.isShared).map((set) => () => set.formula()),
    ...cube.measures.map((measure) => () => formats.formatOf(measure.member)),
    ...cubeMembers.map((declared) => () => {
      const member = declared.member();
      if (member === undefined) return;
      if (uniqueNames.has(member.uniqueName)) {
        throw calcError('MDX_INVALID_FORMULA', `The cube ${cube.uniqueName} defines ${member.uniqueName} twice.`);
      }
      uniqueNames.add(member.uniqueName);
      member.detail?.calculation?.formulas();
    }),
  ];
}
