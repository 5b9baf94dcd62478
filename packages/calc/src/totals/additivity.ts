// Whether the value of an expression over a set follows from its values at the tuples. `Revenue - Cost` does.
// `Profit / Revenue` and `Customers * 2` do not, so they are computed from the facts of the whole set.

import { type Calc, elementCalc } from '../evaluation/calc.ts';
import { calculationOf, formulasOf } from '../evaluation/calculation.ts';
import { combinationOf } from '../model/aggregators.ts';
import type { Hierarchy } from '../model/hierarchy.ts';
import type { Measure } from '../model/measure.ts';
import type { Member } from '../model/member.ts';
import { type Dependencies, dependsOn, NO_DEPENDENCIES, ON_CELLS, without } from '../typing/dependencies.ts';

/** What a formula is made of, through all the calculated members that it names. */
interface Makeup {
  readonly measures: readonly Measure[];
  /** It divides by something that it reads from cells. */
  readonly isRatio: boolean;
  /** The current members that it looks at, other than by reading their cells. */
  readonly looksAt: Dependencies;
  /** Those of them that must be one member, and not the several of a filter. */
  readonly needsOne: Dependencies;
}

const makeups = new WeakMap<Calc, Makeup>();

/** False if it is a ratio, or holds a measure that is not summed along the hierarchies. */
export function addsUp(formula: Calc, hierarchies: readonly Hierarchy[]): boolean {
  const { isRatio, measures } = makeupOf(formula);
  return !isRatio && measures.every(({ rule }) => combinationOf(rule, hierarchies) === 'sum');
}

/** Whether it needs one current member of some of the hierarchies, as `PrevMember` and `Ytd` do. */
export function needsOneMember(formula: Calc, hierarchies: readonly Hierarchy[]): boolean {
  const { needsOne } = makeupOf(formula);
  return hierarchies.some((hierarchy) => dependsOn(needsOne, hierarchy));
}

/** Whether it asks which members of some of the hierarchies are current, be they one or several. */
export function movesWith(formula: Calc, hierarchies: readonly Hierarchy[]): boolean {
  const { looksAt } = makeupOf(formula);
  return hierarchies.some((hierarchy) => dependsOn(looksAt, hierarchy));
}

/** A calculated member's formula. Any other member stands for itself. */
export function formulaOfMember(member: Member): Calc {
  return formulasOf(member)?.value ?? elementCalc(member);
}

function makeupOf(formula: Calc): Makeup {
  const known = makeups.get(formula);
  if (known !== undefined) return known;

  const { isComplete } = nodesUnder(formula, () => true);
  const amounts = nodesUnder(formula, isAmount).nodes;
  const makeup: Makeup = {
    measures: amounts.flatMap(({ element }) => (element?.kind === 'member' && element.detail?.measure) || []),
    isRatio: amounts.some(
      ({ composition: each }) => each?.kind === 'ratio' && each.denominator.dependencies.readsCells,
    ),
    ...currentMembersRead(formula),
  };
  if (isComplete) makeups.set(formula, makeup);
  return makeup;
}

/** In `([Growth], [Time].[2024])`, the growth looks at 2024, and not at the member that is current outside. */
function currentMembersRead(formula: Calc): Pick<Makeup, 'looksAt' | 'needsOne'> {
  let lookedAt = 0n;
  let needed = 0n;
  const visited = new Map<Calc, Set<string>>();
  // `here` has the hierarchies that nothing has set yet, and `inFormulas` those that are left for the members named.
  const pending = [{ calc: formula, here: ON_CELLS, inFormulas: ON_CELLS }];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const { calc, here, inFormulas } = next;
    const ways = visited.get(calc) ?? new Set();
    if (ways.size === ways.add(`${here.slots} ${inFormulas.slots}`).size) continue;
    visited.set(calc, ways);
    const own = ownCurrentMembers(calc) & here.slots;
    lookedAt |= own;
    if (calc.composition?.kind !== 'inContext') needed |= own;

    const { composition, element, args } = calc;
    const set = composition?.kind === 'total' ? args.find(({ type }) => type.kind === 'set') : undefined;
    const entered = composition?.kind === 'cell' ? composition.coordinates : set;
    const within = entered ? without(here, entered.type.hierarchies) : inFormulas;
    for (const argument of args)
      pending.push({ calc: argument, here: set && argument !== set ? within : here, inFormulas: within });
    const inner = element?.kind === 'member' && element.isCalculated ? formulasOf(element)?.value : undefined;
    if (inner !== undefined) pending.push({ calc: inner, here: inFormulas, inFormulas });
  }
  return { looksAt: { ...NO_DEPENDENCIES, slots: lookedAt }, needsOne: { ...NO_DEPENDENCIES, slots: needed } };
}

/** The slots at which a node itself, and not one of its arguments, looks at the current member. */
function ownCurrentMembers({ dependencies, args }: Calc): bigint {
  if (dependencies.readsCells) return 0n;
  return args.reduce((slots, argument) => slots & ~argument.dependencies.slots, dependencies.slots);
}

/** What picks members or branches is no part of the amount. A set that names the measure to total is. */
function isAmount({ type }: Calc): boolean {
  if (type.kind === 'set') return type.hierarchies?.some((hierarchy) => hierarchy?.slot === 0) ?? false;
  return type.kind !== 'logical';
}

/** The nodes of a formula and of the formulas that it names, left to right. Some are missing while a name is not loaded. */
export function nodesUnder(formula: Calc, enters: (calc: Calc) => boolean): { nodes: Calc[]; isComplete: boolean } {
  const nodes = new Set<Calc>();
  let isComplete = true;
  const pending = [formula];
  for (let calc = pending.pop(); calc !== undefined; calc = pending.pop()) {
    if (nodes.has(calc) || !enters(calc)) continue;
    nodes.add(calc);
    for (const argument of calc.args.toReversed()) pending.push(argument);

    const calculation = calc.element?.kind === 'member' ? calculationOf(calc.element) : undefined;
    const inner = calculation?.formulas()?.value;
    if (inner !== undefined) pending.push(inner);
    else if (calculation !== undefined) isComplete = false;
  }
  return { nodes: [...nodes], isComplete };
}
