/**
 * A set is listed as late as it can be. `[Customer].[Name].Members * [Product].[Item].Members` is a product of two
 * levels, which takes no room and has loaded nothing. Under NON EMPTY only its tuples that have facts are ever made.
 */
import type { Budget } from '../budget.ts';
import type { Level } from '../model/level.ts';
import type { Member } from '../model/member.ts';
import type { MemberOrder } from '../source/roster.ts';
import type { Unknowns } from '../source/unknowns.ts';
import type { Navigator } from './navigator.ts';
import { REFERENCE_BYTES, TupleList } from './tuple-list.ts';

/** What listing a set takes. The context of an evaluation is one. */
export interface SetContext {
  readonly navigator: Navigator;
  readonly unknowns: Unknowns;
  readonly budget: Budget;
}

/** A set in any form. Only `toList` costs time, and sparse evaluation often needs no list. */
export type TupleSet = TupleList | LevelSet | ProductSet;

/** The members of a level, or those under one member. They are not loaded until they are listed. */
export class LevelSet {
  readonly kind = 'level';

  constructor(
    readonly level: Level,
    readonly under?: Member,
    /** With `children`, they are the children of `under`, in the order of `compareChildren`. */
    readonly order: MemberOrder = 'natural',
  ) {}

  toList({ navigator }: SetContext): TupleList {
    if (this.order === 'children') return navigator.childList(this.level, this.under!);
    return navigator.levelList(this.level, this.under);
  }
}

/** A crossjoin, kept as its factors. The last varies fastest. */
export class ProductSet {
  readonly kind = 'product';
  readonly factors: readonly (TupleList | LevelSet)[];
  private list: TupleList | undefined;

  constructor(parts: readonly TupleSet[]) {
    this.factors = parts.flatMap(factorsOf);
  }

  toList(context: SetContext): TupleList {
    if (this.list !== undefined) return this.list;
    const before = context.unknowns.checkpoint();
    const list = multiply(
      this.factors.map((factor) => factor.toList(context)),
      context,
    );
    if (!context.unknowns.metSince(before)) this.list = list;
    return list;
  }
}

export function factorsOf(set: TupleSet): readonly (TupleList | LevelSet)[] {
  return set.kind === 'product' ? set.factors : [set];
}

/** The number of tuples in a set, without multiplying out a product. */
export function sizeOf(context: SetContext, set: TupleSet): number {
  return factorsOf(set).reduce((product, factor) => product * factor.toList(context).size, 1);
}

function multiply(factors: readonly TupleList[], context: SetContext): TupleList {
  const size = factors.reduce((product, factor) => product * factor.size, 1);
  if (size === 0) return TupleList.EMPTY;
  const arity = factors.reduce((sum, factor) => sum + factor.arity, 0);
  context.budget.checkTuples(size, arity);
  context.budget.reserve(size * arity * REFERENCE_BYTES);

  const members = new Array<Member>(size * arity);
  let column = 0;
  let repeats = size;
  for (const factor of factors) {
    repeats /= factor.size;
    for (let own = 0; own < factor.arity; own++, column++) {
      for (let at = column, index = 0; at < members.length; index = (index + 1) % factor.size) {
        const member = factor.member(index, own);
        for (let repeat = 0; repeat < repeats; repeat++, at += arity) members[at] = member;
      }
    }
  }
  return new TupleList(members, arity);
}
