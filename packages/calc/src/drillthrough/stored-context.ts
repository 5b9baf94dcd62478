import type { MdxError } from '@cubewright/mdx-parser';
import { type Calc, unconverted } from '../compile/calc.ts';
import { calcError } from '../errors.ts';
import type { Context } from '../evaluation/context.ts';
import type { Member } from '../model/member.ts';
import { TupleList } from '../sets/tuple-list.ts';
import type { TupleSet } from '../sets/tuple-set.ts';

/** Members that stand for each other this many times over go in a circle. */
const MAX_STEPS = 1000;

/**
 * Replaces each calculated member of the context with the members that it stands for, until facts can be told by it.
 * A calculated measure that stands for no one tuple stays.
 */
export function enterStoredMembers(context: Context): void {
  for (let step = 0; step < MAX_STEPS; step++) {
    if (!(openCompound(context) || openMember(context))) return;
  }
  throw cannotDrill('its calculated members are defined in terms of each other');
}

function openMember(context: Context): boolean {
  const calculated = context.members.filter((member) => member.isCalculated);
  // The measure is last: its formula may depend on the other members.
  const member = calculated.find(({ isMeasure }) => !isMeasure) ?? calculated[0];
  if (member === undefined) return false;

  const parts = partsOf(member, context);
  if (parts === undefined) {
    if (member.isMeasure) return false;
    throw notMembers(member);
  }
  const keepsMeasure = member.isMeasure && !parts.hierarchies.includes(member.hierarchy);
  if (keepsMeasure && parts.size > 0) return false;
  context.enter(context.defaultMembers[member.slot]!);
  enterSet(context, parts, member);
  return true;
}

/** Opens the calculated members among the tuples of a compound slicer. */
function openCompound(context: Context): boolean {
  const projections = context.members.flatMap(({ detail }) => detail?.compound?.projectOn(context.members) ?? []);
  const tuples = projections.find(({ filter }) => filter === undefined)?.tuples;
  if (tuples === undefined) return false;
  if (tuples.members.some(({ isMeasure }) => isMeasure)) throw cannotDrill('its slicer holds several measures');

  const members: Member[] = [];
  for (let index = 0; index < tuples.size; index++) {
    const tuple = tuples.tuple(index);
    const column = tuple.findIndex(({ isCalculated }) => isCalculated);
    if (column < 0) members.push(...tuple);
    else for (const part of ownParts(tuple[column]!, context)) members.push(...tuple.with(column, part));
  }
  enterSet(context, new TupleList(members, tuples.arity), tuples.members[0]!);
  return true;
}

function enterSet(context: Context, list: TupleList, { hierarchy }: Member): void {
  context.enterTuple(list.size === 0 ? [hierarchy.nullMember] : context.statement.compounds.membersFor(list));
}

function ownParts(member: Member, context: Context): readonly Member[] {
  const parts = partsOf(member, context)?.members;
  if (parts === undefined || parts.some(({ slot }) => slot !== member.slot)) throw notMembers(member);
  return parts;
}

/** The tuples that a calculated member stands for, if its formula is a member, a tuple or the Aggregate of a set. */
function partsOf(member: Member, context: Context): TupleList | undefined {
  const compiled = member.detail?.calculation?.formulas()?.value;
  if (compiled === undefined) return undefined;
  const formula = unconverted(compiled);
  const evaluate = (calc: Calc): unknown => context.evaluateAt([context.defaultMembers[member.slot]!], calc.evaluate);

  if (formula.type.kind === 'member') return TupleList.ofTuple([evaluate(formula) as Member]);
  if (formula.type.kind === 'tuple') return TupleList.ofTuple(evaluate(formula) as readonly Member[]);
  const [set, value] = formula.traits?.isAggregate ? formula.args : [];
  const isOfCurrentCell = value === undefined || value.traits?.isCurrentCell;
  return set !== undefined && isOfCurrentCell ? (evaluate(set) as TupleSet).toList(context) : undefined;
}

function notMembers({ uniqueName }: Member): MdxError {
  return cannotDrill(`${uniqueName} is calculated, and is neither a member nor the Aggregate of some`);
}

function cannotDrill(reason: string): MdxError {
  return calcError('MDX_CANNOT_DRILL', `This cell cannot be drilled through: ${reason}.`);
}
