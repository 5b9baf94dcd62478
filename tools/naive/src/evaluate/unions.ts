import { hierarchiesOf, hierarchyOf } from '../query/hierarchies.ts';
import { MEASURES } from '../query/members.ts';
import type { Formula, SetExpression } from '../query/query.ts';

/**
 * The sets whose facts a formula stands for, if it only gathers members: `Aggregate(set)`, `Sum(set)`, a reference, or
 * several of those added up. One that names a measure is a number, and no union.
 */
export function unitedSets(formula: Formula): SetExpression[] | undefined {
  switch (formula.kind) {
    case 'cell':
      return formula.at.map(hierarchyOf).includes(MEASURES) ? undefined : [{ kind: 'tuples', tuples: [formula.at] }];
    case 'aggregate':
      return formula.at || hierarchiesOf(formula.set).includes(MEASURES) ? undefined : [formula.set];
    case 'sum':
      return formula.formula ? undefined : [formula.set];
    case 'arithmetic': {
      const [left, right] = [formula.left, formula.right].map(unitedSets);
      return formula.operator === '+' && left && right ? [...left, ...right] : undefined;
    }
    default:
      return undefined;
  }
}
