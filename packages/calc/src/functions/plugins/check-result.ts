import type { Span } from '@cubewright/mdx-parser';
import type { CellValue } from '@cubewright/udf-sdk';
import type { Execution } from '../../evaluation/execution.ts';
import { detached } from '../../labels/plain-member.ts';
import type { CubeElement, Member } from '../../model/member.ts';
import { TupleList } from '../../sets/tuple-list.ts';
import { describeKind, type Type } from '../../typing/type.ts';
import { wrongType } from './failures.ts';

export function isCellValue(value: unknown): value is CellValue {
  if (value instanceof Date) return !Number.isNaN(value.getTime());
  return value === null || typeof value === 'number' || typeof value === 'string' || typeof value === 'boolean';
}

const SCALARS: Readonly<Record<string, (value: unknown) => boolean>> = {
  number: (value) => typeof value === 'number',
  integer: Number.isInteger,
  string: (value) => typeof value === 'string',
  logical: (value) => typeof value === 'boolean',
  date: (value) => value instanceof Date && isCellValue(value),
  value: isCellValue,
};

export function isScalarKind(kind: string): boolean {
  return Object.hasOwn(SCALARS, kind);
}

export interface Promised {
  readonly label: string;
  readonly span: Span | undefined;
  /** The kind of the declared result. */
  readonly kind: string;
  /** The type of the argument that the result is the same as, if any. */
  readonly like: Type | undefined;
}

/** Turns what a plug-in function gives into the evaluator's own value, if it is what the function promised. */
export class ResultCheck {
  constructor(
    private readonly promised: Promised,
    private readonly execution: Execution,
  ) {}

  accept(result: unknown): unknown {
    const { kind, like } = this.promised;
    if (isScalarKind(kind)) return this.scalar(result, kind);
    if (kind === 'set') return this.set(result);
    if (kind === 'tuple') return this.tuple(result, like?.hierarchies);

    const element = this.element(result, kind);
    const expected = kind === 'dimension' ? like?.dimension : like?.hierarchies?.[0];
    const home = element.kind === 'member' || element.kind === 'level' ? element.hierarchy : element;
    if (expected !== undefined && home !== expected) {
      this.refuse(result, `${describeKind(kind)} of ${expected.uniqueName}`);
    }
    return element;
  }

  private scalar(result: unknown, kind: string): unknown {
    if (result !== null && !SCALARS[kind]!(result)) this.refuse(result, `${describeKind(kind)} or null`);
    if (typeof result === 'string') this.execution.budget.checkStringLength(result.length);
    return detached(result);
  }

  private element(result: unknown, kind: string): CubeElement {
    const element = this.execution.pluginViews.elementOf(result);
    return element?.kind === kind ? element : this.refuse(result, `${describeKind(kind)} of this query`);
  }

  private tuple(result: unknown, expected: Type['hierarchies']): Member[] {
    if (!Array.isArray(result) || result.length === 0) {
      return this.refuse(result, 'a tuple, which is a list of members');
    }
    const members = Array.from(result, (each) => this.element(each, 'member') as Member);
    if (members.some(({ slot }, index) => members.findIndex((other) => other.slot === slot) < index)) {
      this.refuse(result, 'a tuple with one member of each hierarchy');
    }
    const fits = ({ hierarchy }: Member, index: number): boolean => (expected![index] ?? hierarchy) === hierarchy;
    if (expected?.length && (expected.length !== members.length || !members.every(fits))) {
      this.refuse(result, `a tuple of (${expected.map((each) => each?.uniqueName ?? '?').join(', ')})`);
    }
    return members;
  }

  private set(result: unknown): TupleList {
    if (!Array.isArray(result)) return this.refuse(result, 'a set, which is a list of tuples');
    this.execution.budget.checkTuples(result.length);
    let expected = this.promised.like?.hierarchies;
    const members: Member[] = [];
    for (const [index, each] of result.entries()) {
      const tuple = this.tuple(each, expected);
      if (index === 0) expected = tuple.map(({ hierarchy }) => hierarchy);
      if (!tuple.some(({ isNull }) => isNull)) members.push(...tuple);
    }
    return members.length === 0 ? TupleList.EMPTY : new TupleList(members, expected!.length);
  }

  private refuse(given: unknown, expected: string): never {
    const { label, span } = this.promised;
    throw wrongType(label, given, expected, span);
  }
}
