// Which measures may be stacked. The engine says it of stored ones. A formula adds up where its terms do, if it only
// adds, subtracts and scales them: `Revenue - 1.2 * Cost` does, and `Profit / Revenue` does not.

import { type Expression, parseExpression } from '@cubewright/mdx-parser';
import type { MeasureInfo } from '@cubewright/rolap';

/** For each measure, the unique names of the hierarchies along which it is known to add up. */
export function additivityOf(measures: readonly MeasureInfo[]): (measure: MeasureInfo) => readonly string[] {
  const known = new Map<MeasureInfo, readonly string[]>();

  function ofMeasure(measure: MeasureInfo): readonly string[] {
    const { addsUpAlong = [], formula } = measure;
    if (formula === undefined) return addsUpAlong;
    // The empty list ends a formula that leads back to itself.
    if (!known.has(measure)) known.set(measure, []).set(measure, ofFormula(parseExpression(formula)));
    return known.get(measure)!;
  }

  function ofFormula(formula: Expression): readonly string[] {
    if (formula.kind === 'identifier') {
      const name = formula.segments.map((each) => (each.kind === 'name' ? each.text.toLowerCase() : ''));
      const named = measures.find(({ member }) => member.name.toLowerCase() === name.at(-1));
      return named && name.length === 2 && name[0] === 'measures' ? ofMeasure(named) : [];
    }
    if (formula.kind !== 'call') return [];
    const { name, args } = formula;
    const isScaled = (name === '*' && args.some(isNumber)) || (name === '/' && isNumber(args[1]!));
    const isSum = name === '+' || name === '-' || (name === '()' && args.length === 1);
    const terms = isScaled ? args.filter((each) => !isNumber(each)) : isSum ? args : [];
    const [first = [], ...others] = terms.map(ofFormula);
    return first.filter((hierarchy) => others.every((each) => each.includes(hierarchy)));
  }
  return ofMeasure;
}

function isNumber({ kind }: Expression): boolean {
  return kind === 'number';
}
