import { calcError } from '../errors.ts';
import { declaredDefault } from './default-members.ts';
import { settle } from './driver.ts';
import { Statement, type StatementOptions } from './statement.ts';

/** Refuses a cube whose formulas or default members do not resolve. It reads only the members that they name. */
export async function validateCube(options: StatementOptions): Promise<void> {
  const statement = new Statement(options);
  await settle(statement, () => {
    const { cube, cubeMembers, cubeSets, unknowns, formats } = statement;
    for (const hierarchy of cube.hierarchies) {
      if (hierarchy.declaredDefault !== undefined) declaredDefault(hierarchy, statement);
    }
    for (const [index, set] of cubeSets.entries()) {
      if (!cube.definition.namedSets![index]!.isShared) unknowns.attempt(() => set.formula());
    }
    for (const { member } of cube.measures) unknowns.attempt(() => formats.formatOf(member));

    const uniqueNames = new Set<string>();
    for (const member of cubeMembers.flatMap((declared) => declared.member() ?? [])) {
      member.detail?.calculation?.formulas();
      if (uniqueNames.has(member.uniqueName)) {
        throw calcError('MDX_INVALID_FORMULA', `The cube ${cube.uniqueName} defines ${member.uniqueName} twice.`);
      }
      uniqueNames.add(member.uniqueName);
    }
    return true;
  });
}
