/** Finds declarations by name. A generated query may have thousands, each of which names others. */
export class NameIndex<Named extends { readonly name: string }> {
  private readonly byFoldedName = new Map<string, Named[]>();

  constructor(declarations: readonly Named[]) {
    for (const declared of declarations) {
      const folded = declared.name.toLowerCase();
      if (!this.byFoldedName.get(folded)?.push(declared)) this.byFoldedName.set(folded, [declared]);
    }
  }

  /** In the order in which they were given. */
  inAnyCase(name: string): readonly Named[] {
    return this.byFoldedName.get(name.toLowerCase()) ?? [];
  }
}
