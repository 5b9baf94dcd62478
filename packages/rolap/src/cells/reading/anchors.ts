import {
  anchorOf,
  type CellReader,
  type FactRows,
  type Grain,
  type Hierarchy,
  type Member,
} from '@cubewright/calc/internal';
import type { CellValue } from '@cubewright/udf-sdk';

/** The anchor of the members that are current together in a hierarchy. Undefined if there are none, or it is the top. */
export function anchorIn(hierarchy: Hierarchy, { filters }: Pick<Grain, 'filters'>): Member | undefined {
  const filter = filters.find(({ origin, hierarchies }) => origin === 'current' && hierarchies.includes(hierarchy));
  if (filter === undefined) return undefined;
  const column = filter.hierarchies.indexOf(hierarchy);
  const anchor = anchorOf(filter.tuples.map((tuple) => tuple[column]!));
  return anchor?.isAll ? undefined : anchor;
}

/** Reads each cell as if the anchors were current, so that the signs above them do not count. */
export class AnchoredReader implements CellReader {
  constructor(
    private readonly anchors: readonly Member[],
    private readonly reader: CellReader,
  ) {}

  read(members: readonly Member[]): CellValue | undefined {
    return this.reader.read(this.anchored(members));
  }

  exact(members: readonly Member[]): bigint | undefined {
    return this.reader.exact?.(this.anchored(members));
  }

  expect(members: readonly Member[]): void {
    this.reader.expect(this.anchored(members));
  }

  facts(members: readonly Member[]): FactRows | undefined {
    return this.reader.facts(this.anchored(members));
  }

  private anchored(members: readonly Member[]): Member[] {
    const anchored = [...members];
    for (const anchor of this.anchors) anchored[anchor.slot] = anchor;
    return anchored;
  }
}
