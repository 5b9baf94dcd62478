import type { MdxError } from '@cubewright/mdx-parser';
import { Compilation } from '../compile/compilation.ts';
import type { StatementOptions } from '../compile/statement-options.ts';
import { calcError, isCellError } from '../errors.ts';
import { formulasOf } from '../evaluation/calculation.ts';
import { declaredDefault } from './default-members.ts';
import { settle } from './driver.ts';

/** The mistakes in a cube's formulas and default members. It reads only the members that they name. */
export function validateCube(options: StatementOptions): Promise<MdxError[]> {
  const compilation = new Compilation(options);
  return settle(compilation.execution, () =>
    checksOf(compilation).flatMap((check) => {
      try {
        compilation.execution.unknowns.attempt(check);
        return [];
      } catch (error) {
        if (!isCellError(error)) throw error;
        return [error];
      }
    }),
  );
}

function checksOf(compilation: Compilation): (() => unknown)[] {
  const { cubeMembers, cubeSets } = compilation;
  const { cube, formats } = compilation.execution;
  const uniqueNames = new Set<string>();
  return [
    ...cube.hierarchies.filter((each) => each.declaredDefault).map((each) => () => declaredDefault(each, compilation)),
    ...cubeSets.filter((_, index) => !cube.definition.namedSets![index]!.isShared).map((set) => () => set.formula()),
    ...cube.measures.map((measure) => () => formats.formatOf(measure.member)),
    ...cubeMembers.map((declared) => () => {
      const member = declared.member();
      if (member === undefined) return;
      if (uniqueNames.has(member.uniqueName)) {
        throw calcError('MDX_INVALID_FORMULA', `The cube ${cube.uniqueName} defines ${member.uniqueName} twice.`);
      }
      uniqueNames.add(member.uniqueName);
      formulasOf(member);
    }),
  ];
}
