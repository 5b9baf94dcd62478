import type { Member } from '@cubewright/calc/internal';
import type { LevelColumns } from './level-columns.ts';

/** The members of a level that have been made, and the columns of the rest. */
interface Indexed {
  readonly members: readonly Member[];
  readonly columns: LevelColumns | undefined;
}

/** Finds members by some text of theirs. It catches up with a growing level when asked, so an unused one costs nothing. */
export class TextIndex {
  private readonly byText = new Map<string, Member | Member[]>();
  private indexed = 0;
  private positions: Map<string, number | number[]> | undefined;

  constructor(
    private readonly level: Indexed,
    private readonly textOf: (member: Member) => string,
  ) {}

  find(text: string): readonly Member[] {
    const { members, columns } = this.level;
    if (columns !== undefined) this.makeMembers(columns, text);
    for (; this.indexed < members.length; this.indexed++) {
      const member = members[this.indexed]!;
      add(this.byText, this.textOf(member), member);
    }
    return itemsAt(this.byText, text);
  }

  private makeMembers(columns: LevelColumns, text: string): void {
    if (this.positions === undefined) {
      this.positions = new Map();
      for (let at = 0; at < columns.size; at++) add(this.positions, this.textOf(columns.draft(at)), at);
    }
    for (const position of itemsAt(this.positions, text)) columns.memberAt(position);
  }
}

function add<Item>(byText: Map<string, Item | Item[]>, text: string, item: Item): void {
  const found = byText.get(text);
  if (Array.isArray(found)) found.push(item);
  else byText.set(text, found === undefined ? item : [found, item]);
}

function itemsAt<Item>(byText: ReadonlyMap<string, Item | Item[]>, text: string): readonly Item[] {
  const found = byText.get(text) ?? [];
  return Array.isArray(found) ? found : [found];
}
