import type { Expression } from '@cubewright/mdx-parser';
import type { Compilation } from '../compile/compilation.ts';
import { Compiler } from '../compile/compiler.ts';
import { convert } from '../compile/convert.ts';
import { calcError } from '../errors.ts';
import type { Level } from '../model/level.ts';
import type { Measure } from '../model/measure.ts';
import { hierarchyOfType } from '../typing/type.ts';

/** What a RETURN list names, each once. */
export interface Returned {
  readonly levels: readonly Level[];
  readonly measures: readonly Measure[];
}

/** A hierarchy stands for its first level below All. */
export function resolveReturns(expressions: readonly Expression[], compilation: Compilation): Returned {
  const levels = new Set<Level>();
  const measures = new Set<Measure>();
  for (const expression of expressions) {
    const calc = new Compiler(compilation, compilation.names).compile(expression);
    const { element } = calc;
    const isWhole = element?.kind === 'dimension' || element?.kind === 'hierarchy';
    const hierarchy = isWhole ? hierarchyOfType(convert(calc, 'hierarchy', compilation).type) : undefined;
    const level = element?.kind === 'level' ? element : hierarchy?.levels.find(({ isAll }) => !isAll);

    if (element?.kind === 'member' && element.detail?.measure) measures.add(element.detail.measure);
    else if (level !== undefined && !level.isAll && level.hierarchy.slot !== 0) levels.add(level);
    else {
      const message = 'RETURN takes only hierarchies, levels below All and stored measures.';
      throw calcError('MDX_EXPRESSION_TYPE', message, expression.span);
    }
  }
  return { levels: [...levels], measures: [...measures] };
}
