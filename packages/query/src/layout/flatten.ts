/**
 * A result has any number of axes, and a table has two edges. The first axis is the columns, and the others are crossed
 * into the rows, the last outermost: COLUMNS, ROWS and PAGES give a row for each page and row.
 */

/** An axis, or several crossed. A member may be anything: an object of the engine, or an index of the JSON API. */
export interface Edge<Hierarchy, Member> {
  /** Outermost first. */
  readonly hierarchies: readonly Hierarchy[];
  /** Each has a member for every hierarchy. */
  readonly tuples: readonly (readonly Member[])[];
}

export interface FlatResult<Hierarchy, Member> {
  readonly columns: Edge<Hierarchy, Member>;
  readonly rows: Edge<Hierarchy, Member>;
  /** The index of a cell among those of the result. */
  ordinal(row: number, column: number): number;
}

export interface FlattenOptions {
  /** If false, the first axis goes to the rows too. */
  readonly hasColumns?: boolean | undefined;
}

/** Lays the axes of a result flat. An edge with no axis has one empty tuple. */
export function flatten<Hierarchy, Member>(
  axes: readonly Edge<Hierarchy, Member>[],
  { hasColumns = true }: FlattenOptions = {},
): FlatResult<Hierarchy, Member> {
  const columnAxes = hasColumns ? 1 : 0;
  const columns = crossed(axes.slice(0, columnAxes));
  const rows = crossed(axes.slice(columnAxes).reverse());
  return { columns, rows, ordinal: (row, column) => row * columns.tuples.length + column };
}

/** The last varies fastest. */
function crossed<Hierarchy, Member>(axes: readonly Edge<Hierarchy, Member>[]): Edge<Hierarchy, Member> {
  return {
    hierarchies: axes.flatMap(({ hierarchies }) => hierarchies),
    tuples: axes.reduce<readonly (readonly Member[])[]>(
      (outer, axis) => outer.flatMap((left) => axis.tuples.map((right) => [...left, ...right])),
      [[]],
    ),
  };
}
