import type { CellValue, Member } from '@cubewright/udf-sdk';
import type { Statement } from '../compile/compile-select.ts';
import type { RowField } from '../compile/row-set.ts';
import type { ResultLike } from '../layout/sheet.ts';
import type { Row, TableWarning } from './table.ts';

/** What is needed of the result of `engine.query`. */
export interface Answer extends Pick<ResultLike, 'axes'> {
  readonly warnings: readonly TableWarning[];
  cell(ordinal: number): {
    readonly value: CellValue;
    readonly formatted: string;
    readonly formatString: string;
    readonly error?: unknown;
  };
}

export interface ReadRow {
  readonly values: Row;
  readonly members: readonly Member[];
  /** By their keys, the places of its periods, where the rows are ordered by them. */
  readonly places: ReadonlyMap<string, CellValue>;
  /** The ordinal of its first cell. */
  readonly start: number;
}

/** @throws the error of the first cell that failed, as a row has no place for one. */
export function readRows({ fields, ancestors, sortedTimes, measures }: Statement, answer: Answer): ReadRow[] {
  const width = measures.length + ancestors.length + sortedTimes.length;
  const valueAt = (ordinal: number): CellValue => {
    const { value, error } = answer.cell(ordinal);
    if (error) throw error;
    return value;
  };
  return (answer.axes[1]?.tuples ?? [[]]).map((members, row) => {
    const start = row * width;
    const captionOf = (field: RowField): CellValue => {
      const ancestor = ancestors.indexOf(field);
      if (ancestor >= 0) return valueAt(start + measures.length + ancestor);
      const { key, caption } = memberIn(members, field);
      return key === null ? null : caption;
    };
    const values = Object.fromEntries([
      ...fields.map((field) => [field.name, captionOf(field)]),
      ...measures.map(({ name }, column) => [name, valueAt(start + column)]),
    ]);
    const firstPlace = start + width - sortedTimes.length;
    const places = new Map(sortedTimes.map(({ name }, index) => [name, valueAt(firstPlace + index)]));
    return { values, members, places, start };
  });
}

function memberIn(members: readonly Member[], { hierarchy }: RowField): Member {
  return members.find((member) => member.hierarchy.uniqueName === hierarchy.uniqueName)!;
}
