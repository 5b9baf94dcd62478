import type { Member } from '@cubewright/calc/internal';

/** Finds members by some text of theirs. It catches up with a growing list when asked, so an unused one costs nothing. */
export class TextIndex {
  private readonly byText = new Map<string, Member | Member[]>();
  private indexed = 0;

  constructor(
    private readonly members: readonly Member[],
    private readonly textOf: (member: Member) => string,
  ) {}

  find(text: string): readonly Member[] {
    while (this.indexed < this.members.length) this.add(this.members[this.indexed++]!);
    const found = this.byText.get(text) ?? [];
    return Array.isArray(found) ? found : [found];
  }

  private add(member: Member): void {
    const text = this.textOf(member);
    const found = this.byText.get(text);
    if (Array.isArray(found)) found.push(member);
    else this.byText.set(text, found === undefined ? member : [found, member]);
  }
}
