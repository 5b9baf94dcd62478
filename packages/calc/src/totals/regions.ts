// The facts that the formulas of a cell read, for drill-through. `Sum(Ytd(), Revenue)` at Q3 reads three cells, which
// differ only in their quarter, and so make one region with a filter of Q1, Q2 and Q3.

import type { Calc } from '../evaluation/calc.ts';
import { formulasOf } from '../evaluation/calculation.ts';
import { scalarWithin } from '../evaluation/composition.ts';
import type { Context } from '../evaluation/context.ts';
import { compoundOf } from '../facts/compound.ts';
import { factsUnder } from '../facts/facts-under.ts';
import { isInFacts, withoutMeasures } from '../facts/tuple-union.ts';
import type { Measure } from '../model/measure.ts';
import type { Member } from '../model/member.ts';
import { identityOf } from '../sets/tuple-key.ts';
import { TupleList } from '../sets/tuple-list.ts';
import type { FactFilter } from '../source/data-source.ts';
import { isScalar } from '../typing/type.ts';
import { openTuples } from './open-tuples.ts';
import { type PartVisitor, visitParts } from './parts.ts';
import { ignoringUnrelated } from './unrelated.ts';

/** Formulas that lead through more than this many others are not followed, as they may go in a circle. */
const MAX_DEPTH = 400;

/** The facts that lie under some members and pass some filters. */
export interface FactRegion {
  /** By slot. A hierarchy whose member is a compound is held by one of the filters. */
  readonly members: readonly Member[];
  readonly filters: readonly FactFilter[];
  /** The default member of each slot. */
  readonly defaults: readonly Member[];
  readonly measure: Measure;
}

/** A stored cell. */
interface Read extends Pick<FactRegion, 'members' | 'filters'> {
  /** For a measure with overTime, which term of a sum it is in. Each has its own last period, so they stay apart. */
  readonly term?: number | undefined;
}

/** The regions whose union the current cell stands for, or else the calculated member whose formula is no such union. */
export function regionsUnder(context: Context): FactRegion[] | Member {
  const finder = new ReadFinder(context);
  if (!finder.cell()) return finder.obstacle!;

  const groups = new Map<string, Read[]>();
  for (const read of finder.reads) {
    const compounds = read.members.filter(({ nature }) => nature === 'compound' || nature === 'measure');
    const key = `${read.term}|${finder.keyOf({ members: compounds, filters: read.filters })}`;
    if (!groups.get(key)?.push(read)) groups.set(key, [read]);
  }
  return Array.from(groups.values(), (reads) => regionOf(reads, context));
}

/** Cells that differ only in stored members become one, at the compound of those. */
function regionOf(reads: readonly Read[], { execution, defaultMembers }: Context): FactRegion {
  const first = reads[0]!;
  const slots = first.members.flatMap((member, slot) =>
    reads.some((read) => read.members[slot] !== member) ? slot : [],
  );
  const members = [...first.members];
  const filters = [...first.filters];
  if (slots.length > 0) {
    const varying = reads.flatMap((read) => slots.map((slot) => read.members[slot]!));
    const placeholders = execution.compounds.membersFor(new TupleList(varying, slots.length));
    for (const placeholder of placeholders) members[placeholder.slot] = placeholder;
    filters.push({ ...compoundOf(placeholders[0]!)!.projectOn(members).filter!, isOfParts: true });
  }
  return { members, filters, defaults: defaultMembers, measure: members[0]!.detail!.measure! };
}

class ReadFinder implements PartVisitor {
  readonly reads: Read[] = [];
  obstacle: Member | undefined;
  readonly counted = ignoringUnrelated;
  /** The calculated members that are being followed, innermost last. */
  private readonly path: Member[] = [];
  private readonly filterNumbers = new Map<FactFilter, number>();
  private term = 0;

  constructor(private readonly context: Context) {}

  nextTerm(): void {
    this.term++;
  }

  cell(): boolean {
    const { context } = this;
    const facts = factsUnder(context.shape);
    switch (facts.kind) {
      case 'empty':
        return true;
      case 'calculated':
        return this.follow(facts.member);
      case 'mixed tuples':
        return context.asQuery(() => this.opened(facts.tuples));
      case 'facts':
        // While members are not loaded, all this is a guess.
        if (context.members.every((member) => member.isMeasure || isInFacts(context.inspect(member)))) {
          const term = context.members[0]!.detail?.measure?.definition.overTime && this.term;
          this.reads.push({ members: [...context.members], filters: facts.filters, term });
        }
        return true;
    }
  }

  /** A measure such as `Revenue - Cost` has the facts of its operands, provided that they all have the same. */
  other(calc: Calc): boolean {
    const { context, reads } = this;
    if (!this.path.at(-1)!.isMeasure) return false;
    if (!calc.dependencies.readsCells) return true;
    if (calc.composition?.kind === 'choice') return visitParts(context, calc.composition.choose(context), this);

    const operands = calc.args.filter(({ dependencies }) => dependencies.readsCells);
    if (operands.length === 0 || !calc.args.every(({ type }) => isScalar(type) || type.kind === 'symbol')) return false;
    const agreed = new Map<string, string>();
    const readsSome = new Set<boolean>();
    return operands.every((operand) => {
      const start = reads.length;
      if (!visitParts(context, operand, this)) return false;
      const own = reads.slice(start);
      if (readsSome.add(own.length > 0).size > 1) return false;
      // Measures that join different dimensions are of different facts, and need not agree.
      const facts = own[0]?.members[0]?.detail?.measure?.definition.unrelatedDimensions?.join() ?? '';
      const places = own.map(({ members, filters }) => this.keyOf({ members: members.slice(1), filters }));
      const key = [...new Set(places)].sort().join(';');
      if (!agreed.has(facts)) agreed.set(facts, key);
      return agreed.get(facts) === key;
    });
  }

  keyOf({ members, filters }: Read): string {
    const { filterNumbers } = this;
    for (const filter of filters) if (!filterNumbers.has(filter)) filterNumbers.set(filter, filterNumbers.size);
    return `${members.map(identityOf).join('')}|${filters.map((filter) => filterNumbers.get(filter))}`;
  }

  /** As for the cell's value, a compound's unions give way to their members, and so lift nothing. */
  private opened(list: TupleList): boolean {
    const { context } = this;
    const visit = (tuples: TupleList): boolean => context.evaluateEach(tuples, () => this.cell()).every(Boolean);
    if (!list.tuple(0).some(({ isMeasure }) => isMeasure)) {
      const { stored, opaque } = openTuples(context, list);
      // They stay one filter, which a role may withhold as a whole.
      const visitTogether = (): boolean =>
        context.evaluateAt(context.execution.compounds.membersFor(stored), () => this.cell());
      return (stored.size === 0 || visitTogether()) && visit(opaque);
    }
    if (list.arity === 1) return visit(list);

    let isUnion = true;
    context.forEach(list, (index) => {
      isUnion &&= this.opened(withoutMeasures(list.slice(index, index + 1)));
    });
    return isUnion;
  }

  private follow(member: Member): boolean {
    const { context, path } = this;
    const formula = formulasOf(member)?.value;
    if (formula === undefined) return true;

    // As in Mondrian, `[A] + [B]` drills only as a measure.
    const isRefused = !member.isMeasure && scalarWithin(formula).composition?.kind === 'sum';
    const mark = context.mark();
    context.enterFormulaOf(member);
    const isUnion = path.push(member) <= MAX_DEPTH && !isRefused && visitParts(context, formula, this);
    path.pop();
    context.restore(mark);
    if (!isUnion) this.obstacle ??= member;
    return isUnion;
  }
}
