import type { BuiltInFunction, Syntax } from './define.ts';

/** The functions that a statement can call, built-in and plug-in alike. */
export class FunctionRegistry {
  readonly all: readonly BuiltInFunction[];
  private readonly byName = new Map<string, BuiltInFunction>();
  private readonly reservedWords = new Map<BuiltInFunction, ReadonlySet<string>>();

  /** Definitions of one name and syntax, such as `*` of numbers and `*` of sets, are merged. */
  constructor(definitions: readonly BuiltInFunction[]) {
    for (const definition of definitions) {
      const key = keyOf(definition.syntax, definition.name);
      const earlier = this.byName.get(key);
      this.byName.set(key, earlier === undefined ? definition : merge(earlier, definition));
    }
    this.all = [...this.byName.values()];
  }

  find(syntax: Syntax, name: string): BuiltInFunction | undefined {
    return this.byName.get(keyOf(syntax, name));
  }

  /** Whether a word among the function's arguments is one of its flags rather than a name. */
  reserves(definition: BuiltInFunction, word: string): boolean {
    return this.wordsOf(definition).has(word.toUpperCase());
  }

  wordsOf(definition: BuiltInFunction): ReadonlySet<string> {
    let words = this.reservedWords.get(definition);
    if (words === undefined) {
      words = new Set(
        definition.overloads.flatMap(({ reservedWords = [], parameters }) => [
          ...reservedWords,
          ...parameters.flatMap(([, parameter]) => parameter.traits.words ?? []),
        ]),
      );
      this.reservedWords.set(definition, words);
    }
    return words;
  }
}

function keyOf(syntax: Syntax, name: string): string {
  return `${syntax} ${name.toUpperCase()}`;
}

function merge(earlier: BuiltInFunction, later: BuiltInFunction): BuiltInFunction {
  return {
    ...earlier,
    summary: `${earlier.summary} ${later.summary}`,
    examples: [...earlier.examples, ...later.examples],
    overloads: [...earlier.overloads, ...later.overloads],
  };
}
