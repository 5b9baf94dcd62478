import type { Pointwise } from '../evaluation/calc.ts';
import type { CellRun, RunWriter } from '../source/run-writer.ts';

/** The values of an expression at each member of a list. True and false are 1 and 0. */
export interface Vector extends CellRun {
  /** The value at every index that is not listed. */
  readonly rest: number | null;
}

const NO_INDEXES = new Int32Array(0);
const NO_NUMBERS = new Float64Array(0);

export function constantVector(rest: number | null): Vector {
  return { indexes: NO_INDEXES, numbers: NO_NUMBERS, rest };
}

/** Applies an operator index by index. Undefined if it is empty at a listed index, yet not at the rest. */
export function applyPointwise(operator: Pointwise, a: Vector, b: Vector, writer: RunWriter): Vector | undefined {
  const rest = asNumber(operator(a.rest, b.rest));
  const [sizeA, sizeB] = [a.indexes.length, b.indexes.length];
  writer.begin(sizeA + sizeB);
  if (!(sizeB === 0 ? applyToFirst : applyToBoth)(operator, a, b, rest, writer)) return undefined;
  const { indexes, numbers } = writer.finish();
  return { indexes, numbers, rest };
}

/** The usual case, as in `Units > 20`, in which the second operand is the same everywhere. */
function applyToFirst(operator: Pointwise, a: Vector, b: Vector, rest: number | null, writer: RunWriter): boolean {
  const { indexes, numbers } = a;
  const second = b.rest;
  for (let at = 0; at < indexes.length; at++) {
    const value = asNumber(operator(numbers[at]!, second));
    if (Object.is(value, rest)) continue;
    if (value === null) return false;
    writer.add(indexes[at]!, value);
  }
  return true;
}

function applyToBoth(operator: Pointwise, a: Vector, b: Vector, rest: number | null, writer: RunWriter): boolean {
  const [sizeA, sizeB] = [a.indexes.length, b.indexes.length];
  for (let atA = 0, atB = 0; atA < sizeA || atB < sizeB; ) {
    const inA = atA < sizeA && (atB === sizeB || a.indexes[atA]! <= b.indexes[atB]!);
    const inB = atB < sizeB && (atA === sizeA || b.indexes[atB]! <= a.indexes[atA]!);
    const index = inA ? a.indexes[atA]! : b.indexes[atB]!;
    const value = asNumber(operator(inA ? a.numbers[atA++]! : a.rest, inB ? b.numbers[atB++]! : b.rest));
    if (Object.is(value, rest)) continue;
    if (value === null) return false;
    writer.add(index, value);
  }
  return true;
}

/** The indexes at which the vector of a condition is true, in a list of `size` members. */
export function trueIndexes({ indexes, rest }: Vector, size: number): Int32Array {
  // A vector lists only what differs from the rest.
  if (rest !== 1) return indexes;
  const others = new Int32Array(size - indexes.length);
  for (let index = 0, skipped = 0; index < size; index++) {
    if (skipped < indexes.length && indexes[skipped] === index) skipped++;
    else others[index - skipped] = index;
  }
  return others;
}

/** How many `trueIndexes` there are. */
export function trueCount({ indexes, rest }: Vector, size: number): number {
  return rest === 1 ? size - indexes.length : indexes.length;
}

function asNumber(value: number | boolean | null): number | null {
  return typeof value === 'boolean' ? Number(value) : value;
}
