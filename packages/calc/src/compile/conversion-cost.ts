import type { Parameter } from '@cubewright/udf-sdk';
import type { Calc } from '../evaluation/calc.ts';
import type { Level } from '../model/level.ts';
import type { Member } from '../model/member.ts';
import type { Kind } from '../typing/type.ts';
import { takesNumbers } from './numbers-as-text.ts';

/** The implicit conversions. Of several overloads, the one whose arguments cost least in total is chosen. */
const COSTS: Readonly<Partial<Record<Kind, Partial<Record<Kind, number>>>>> = {
  dimension: { hierarchy: 2, member: 3, tuple: 4, set: 5, number: 7, string: 8, value: 8 },
  hierarchy: { dimension: 1, member: 1, tuple: 2, set: 4, number: 6, string: 7, value: 7 },
  level: { hierarchy: 1, dimension: 2, set: 3 },
  member: {
    tuple: 1,
    level: 1,
    hierarchy: 1,
    dimension: 1,
    set: 2,
    number: 3,
    string: 4,
    value: 4,
    logical: 5,
    date: 5,
  },
  tuple: { set: 2, number: 3, string: 4, value: 4, logical: 5, date: 5 },
  number: { value: 1, logical: 2 },
  string: { value: 1 },
  logical: { value: 1 },
  date: { value: 1 },
  value: { number: 2, string: 2, logical: 2, date: 2 },
  null: { number: 1, string: 1, logical: 1, date: 1, value: 1, member: 2, tuple: 3, set: 4 },
};

/** A tuple of unknown length, as from `StrToSet(text).Item(0)`, may turn out to be one member. */
const LAST_RESORT = 100;

/** Dearer than any reading of numbers as numbers. */
const NUMBER_AS_TEXT = 20;
const HIERARCHY_AS_LEVEL = 3;

/** The kind of expression that a parameter takes without conversion. */
export function kindOf(target: string): Kind {
  if (target === 'integer') return 'number';
  return target === 'lazySet' ? 'set' : (target as Kind);
}

/** Undefined when the argument cannot be passed for the parameter. */
export function conversionCost(argument: Calc, parameter: Parameter): number | undefined {
  const from = argument.type.kind;
  if (from === 'omitted') return isOptional(parameter) ? 0 : undefined;
  if (parameter.kind === 'any') return 0;
  if (parameter.kind === 'symbol') {
    return from === 'symbol' && parameter.traits.words?.includes(argument.name) ? 0 : undefined;
  }
  const to = kindOf(parameter.kind);
  if (from === 'tuple' && to === 'member') return argument.type.hierarchies === undefined ? LAST_RESORT : undefined;
  if (from === 'number' && takesNumbers(parameter)) return NUMBER_AS_TEXT;
  if (to === 'level' && namesakeLevelOf(argument) !== undefined) return HIERARCHY_AS_LEVEL;
  if (from === to) return 0;
  const cost = COSTS[from]?.[to];
  if (cost !== undefined || allMemberMeantBy(argument) === undefined) return cost;
  const fromMember = to === 'member' ? 0 : COSTS.member![to];
  return fromMember === undefined ? undefined : LAST_RESORT + fromMember;
}

/** An All member that is named `(All)` has the unique name of its level, which stands for it where no level will do. */
export function allMemberMeantBy({ element }: Calc): Member | undefined {
  const all = element?.kind === 'level' && element.isAll ? element.hierarchy.allMember : undefined;
  return all?.name === element?.name ? all : undefined;
}

export function isOptional(parameter: Parameter): boolean {
  return parameter.multiplicity === 'optional' || parameter.traits.defaultsToCurrentCell === true;
}

/** With Analysis Services' names `[Gender].[Gender]` is a hierarchy. Where only a level will do, it is still the level. */
export function namesakeLevelOf({ element }: Calc): Level | undefined {
  if (element?.kind !== 'hierarchy' || !element.namesByKey) return undefined;
  return element.levels.find(({ name }) => name === element.ownName);
}
