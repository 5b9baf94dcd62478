import type { CellReader, FactRows, Level, Member } from '@cubewright/calc/internal';
import type { CellValue } from '@cubewright/udf-sdk';
import { NO_FACTS } from './segment-facts.ts';

export const EMPTY_READER: CellReader = { read: () => null, expect: () => undefined, facts: () => NO_FACTS };

/** Hands each context to the reader that suits its members. */
abstract class ChoosingReader implements CellReader {
  read(members: readonly Member[]): CellValue | undefined {
    return this.choose(members).read(members);
  }

  exact(members: readonly Member[]): bigint | undefined {
    return this.choose(members).exact?.(members);
  }

  expect(members: readonly Member[]): void {
    this.choose(members).expect(members);
  }

  facts(members: readonly Member[]): FactRows | undefined {
    return this.choose(members).facts(members);
  }

  protected abstract choose(members: readonly Member[]): CellReader;
}

/** At a parent-child level a cell covers a subtree, or the own facts of a data member. Each has its own segments. */
export class ParentChildReader extends ChoosingReader {
  /** By a bit for each level that has a data member. */
  private readonly readers: (CellReader | undefined)[] = [];

  constructor(
    private readonly levels: readonly Level[],
    private readonly readerOf: (subtrees: readonly Level[]) => CellReader,
  ) {
    super();
  }

  protected choose(members: readonly Member[]): CellReader {
    const { levels } = this;
    let bits = 0;
    for (let index = 0; index < levels.length; index++) {
      if (members[levels[index]!.hierarchy.slot]!.nature === 'data') bits |= 1 << index;
    }
    return this.readers[bits] ?? this.make(bits);
  }

  private make(bits: number): CellReader {
    const reader = this.readerOf(this.levels.filter((_, index) => (bits & (1 << index)) === 0));
    this.readers[bits] = reader;
    return reader;
  }
}

/** Where the facts do not join a hierarchy that has no All member, they all lie at its default member. */
export class DefaultsOnlyReader extends ChoosingReader {
  constructor(
    private readonly defaults: readonly Member[],
    private readonly reader: CellReader,
  ) {
    super();
  }

  protected choose(members: readonly Member[]): CellReader {
    for (const fallback of this.defaults) {
      const member = members[fallback.slot]!;
      if (member !== fallback && !member.isStandIn) return EMPTY_READER;
    }
    return this.reader;
  }
}
