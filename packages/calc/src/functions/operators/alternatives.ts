import type { Parameter } from '@cubewright/udf-sdk';
import type { CallSite } from '../../compile/call-site.ts';
import { conversionCost, kindOf } from '../../compile/conversion-cost.ts';
import { types } from '../../compile/define.ts';
import type { Calc, Evaluate } from '../../evaluation/calc.ts';
import { checkAlike } from '../../sets/hierarchy-checks.ts';
import { commonType, hierarchyOfType, isScalar, type Type } from '../../typing/type.ts';

const ELEMENTS = [types.member, types.tuple, types.lazySet, types.level, types.hierarchy, types.dimension];
const SCALARS = [types.number, types.string, types.logical, types.date];

/** The type of a result that comes from one of several expressions, such as the branches of IIf. */
export function typeOfAlternatives(nodes: readonly Calc[], call: CallSite<unknown>): Type {
  const parameter = commonParameter(nodes);
  const converted = nodes.map((node) => call.convert(node, parameter).type);
  if (parameter === types.lazySet) {
    const known = converted.filter((type) => !type.isNothing).map((type) => type.hierarchies);
    for (const hierarchies of known) checkAlike(known[0], hierarchies, call.span);
  }
  return commonType(kindOf(parameter.kind), converted);
}

/** The closures of those expressions, each giving a value of that type. */
export function compileAlternatives(nodes: readonly Calc[], call: CallSite<unknown>): Evaluate<unknown>[] {
  const parameter = commonParameter(nodes);
  return nodes.map((node) => {
    const evaluate = call.closureOf(call.convert(node, parameter), parameter);
    const isNullMember = node.type.kind === 'null' && parameter === types.member;
    const hierarchy = isNullMember ? hierarchyOfType(typeOfAlternatives(nodes, call)) : undefined;
    return hierarchy === undefined ? evaluate : () => hierarchy.nullMember;
  });
}

function commonParameter(nodes: readonly Calc[]): Parameter {
  const given = nodes.filter(({ type }) => type.kind !== 'null');
  if (given.length === 0) return types.value;
  if (given.some(({ type }) => isScalar(type))) {
    const kinds = new Set(given.map(({ type }) => type.kind));
    // Beside a logical value, a number is one too.
    if (kinds.has('logical')) kinds.delete('number');
    return SCALARS.find(({ kind }) => kinds.size === 1 && kinds.has(kind)) ?? types.value;
  }

  const costOf = (parameter: Parameter): number =>
    nodes.reduce((total, node) => total + (conversionCost(node, parameter) ?? Number.POSITIVE_INFINITY), 0);
  return ELEMENTS.reduce<Parameter>((best, each) => (costOf(each) < costOf(best) ? each : best), types.member);
}
