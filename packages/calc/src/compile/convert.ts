/**
 * MDX lets one kind stand for another, by a chain of small steps that each add a node. Where a number is wanted,
 * `[Time]` goes from a dimension to its hierarchy, to that hierarchy's current member, and to the cell at that member.
 */

import type { Span } from '@cubewright/mdx-parser';
import { calcError } from '../errors.ts';
import { type Calc, type Evaluate, elementCalc } from '../evaluation/calc.ts';
import { cellCalc } from '../evaluation/cell-calc.ts';
import { scalarAs } from '../evaluation/convert-scalar.ts';
import type { Dimension } from '../model/dimension.ts';
import type { Hierarchy } from '../model/hierarchy.ts';
import type { Level } from '../model/level.ts';
import type { Member } from '../model/member.ts';
import { TupleList } from '../sets/tuple-list.ts';
import { LevelSet } from '../sets/tuple-set.ts';
import { unlessIgnored } from '../totals/unrelated.ts';
import { combine, onCurrent } from '../typing/dependencies.ts';
import { hierarchyOfType, isScalar, type Kind, type Type, typeIn } from '../typing/type.ts';
import type { Compilation } from './compilation.ts';
import { allMemberMeantBy, namesakeLevelOf } from './conversion-cost.ts';
import { guardStandIns } from './stand-in-guard.ts';

/** Converts an expression to a kind for which `conversionCost` is defined, one step at a time. */
export function convert(calc: Calc, to: Kind, compilation: Compilation): Calc {
  const from = calc.type.kind;
  if (from === to) return calc;
  if (isScalar(calc.type) && isScalar({ kind: to })) {
    return to === 'value' ? calc : conversion(calc, { kind: to, isNothing: from === 'null' }, scalarAs(to, calc));
  }
  return convert(step(calc, to, compilation), to, compilation);
}

function step(calc: Calc, to: Kind, compilation: Compilation): Calc {
  switch (calc.type.kind) {
    case 'null': {
      const { nullMember } = compilation.execution.cube.measuresHierarchy;
      return conversion(calc, { kind: 'member', isNothing: true }, () => nullMember);
    }
    case 'dimension':
      return firstHierarchy(calc as Calc<Dimension>, compilation);
    case 'hierarchy':
      if (to === 'level') return elementCalc(namesakeLevelOf(calc)!, calc.span);
      return to === 'dimension' ? dimensionOf(calc as Calc<Hierarchy>) : currentMemberOf(calc as Calc<Hierarchy>);
    case 'level': {
      if (to === 'set') return membersOf(calc as Calc<Level>, compilation);
      const all = to === 'hierarchy' || to === 'dimension' ? undefined : allMemberMeantBy(calc);
      if (all === undefined) return hierarchyOf(calc as Calc<Level>);
      return elementCalc(compilation.execution.source.members.canSee(all) ? all : all.hierarchy.nullMember, calc.span);
    }
    case 'member':
      return fromMember(calc as Calc<Member>, to, compilation);
    default:
      if (to === 'member') return onlyMemberOf(calc as Calc<readonly Member[]>);
      return to === 'set' ? setOfTuple(calc) : cellCalc(unlessIgnored(calc, compilation.execution));
  }
}

function conversion<T>(calc: Calc, type: Type, evaluate: Evaluate<T>): Calc<T> {
  const { dependencies, span } = calc;
  return { name: `As ${type.kind}`, type, args: [calc], dependencies, evaluate, span, isConversion: true };
}

function fromMember(calc: Calc<Member>, to: Kind, { execution }: Compilation): Calc {
  const { type, evaluate } = calc;
  if (to === 'tuple') return conversion(calc, { ...type, kind: 'tuple' }, (context) => [evaluate(context)]);
  if (to === 'level') return conversion(calc, { ...type, kind: 'level' }, (context) => evaluate(context).level);
  if (to === 'hierarchy' || to === 'dimension') return hierarchyOf(calc);
  if (to !== 'set') return cellCalc(unlessIgnored(calc, execution));

  const inspected = guardStandIns(calc) as Evaluate<Member>;
  return conversion(calc, { ...type, kind: 'set' }, (context) => TupleList.ofTuple([inspected(context)]));
}

function membersOf(calc: Calc<Level>, compilation: Compilation): Calc {
  compilation.reachMembersOf(hierarchyOfType(calc.type));
  return conversion(calc, typeIn('set', hierarchyOfType(calc.type)), (context) => {
    const level = calc.evaluate(context);
    return (context.execution.source.members.lists?.(level) ?? true) ? new LevelSet(level) : TupleList.EMPTY;
  });
}

function setOfTuple(calc: Calc): Calc {
  const inspected = guardStandIns(calc) as Evaluate<readonly Member[]>;
  return conversion(calc, { ...calc.type, kind: 'set' }, (context) => TupleList.ofTuple(inspected(context)));
}

function onlyMemberOf(calc: Calc<readonly Member[]>): Calc<Member> {
  const { evaluate, span } = calc;
  return conversion(calc, typeIn('member', undefined), (context) => {
    const tuple = evaluate(context);
    if (tuple.length === 1) return tuple[0]!;
    throw calcError('MDX_VALUE_TYPE', `Expected a member, but the value is a tuple of ${tuple.length}.`, span);
  });
}

function hierarchyOf(calc: Calc<Level | Member>): Calc<Hierarchy> {
  const { type, evaluate } = calc;
  return conversion(calc, typeIn('hierarchy', hierarchyOfType(type)), (context) => evaluate(context).hierarchy);
}

function dimensionOf(calc: Calc<Hierarchy>): Calc<Dimension> {
  const { type, evaluate } = calc;
  const dimension = hierarchyOfType(type)?.dimension;
  return conversion(calc, { kind: 'dimension', dimension }, (context) => evaluate(context).dimension);
}

function firstHierarchy(calc: Calc<Dimension>, { names }: Compilation): Calc<Hierarchy> {
  const { type, evaluate, span } = calc;
  if (type.dimension === undefined) {
    return conversion(calc, typeIn('hierarchy', undefined), (context) => pick(evaluate(context), span));
  }
  const hierarchy = pick(type.dimension, span);
  return conversion(calc, typeIn('hierarchy', hierarchy), () => hierarchy);

  function pick(dimension: Dimension, at: Span | undefined): Hierarchy {
    const meant = names.hierarchyMeantBy(dimension);
    if (meant !== undefined) return meant;
    const choices = names.hierarchiesOf(dimension).map((each) => each.uniqueName);
    throw calcError('MDX_AMBIGUOUS_HIERARCHY', `Name one of the hierarchies of ${dimension.uniqueName}.`, at, choices);
  }
}

function currentMemberOf(calc: Calc<Hierarchy>): Calc<Member> {
  const known = hierarchyOfType(calc.type);
  return {
    ...conversion(calc, typeIn('member', known), currentMemberReader(calc, calc.span)),
    dependencies: combine([calc.dependencies, onCurrent(known)]),
  };
}

/** Reads a hierarchy's current member, which may be a stand-in. */
export function currentMemberReader({ type, evaluate }: Calc<Hierarchy>, span: Span | undefined): Evaluate<Member> {
  const known = hierarchyOfType(type);
  if (known !== undefined) return (context) => context.currentOrStandIn(known, span);
  return (context) => context.currentOrStandIn(evaluate(context), span);
}
