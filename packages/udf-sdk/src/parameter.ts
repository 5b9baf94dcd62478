/** How many arguments a parameter takes: one, one or none, or any number. */
export type Multiplicity = 'one' | 'optional' | 'many';

interface Traits<Word extends string> {
  readonly description?: string;
  /** The reserved words that a symbol may be. */
  readonly words?: readonly Word[];
  /** The name of the set parameter whose tuples are in the context whenever this argument is evaluated. */
  readonly over?: string;
  readonly defaultsToCurrentCell?: boolean;
}

/** The type of a function's parameter or result. Take one from `types`; its methods give changed copies. */
export class Parameter<
  Kind extends string = string,
  Count extends Multiplicity = Multiplicity,
  Word extends string = string,
> {
  /** @internal Only the engine makes kinds beyond those of `types`. */
  constructor(
    readonly kind: Kind,
    readonly multiplicity: Count,
    readonly traits: Traits<Word> = {},
  ) {}

  /** Describes the parameter in the function reference. */
  doc(description: string): Parameter<Kind, Count, Word> {
    return new Parameter(this.kind, this.multiplicity, { ...this.traits, description });
  }

  /** The argument may be left out, at the end or as in `f(a, , c)`. It then arrives as `undefined`. */
  optional(): Parameter<Kind, 'optional', Word> {
    return new Parameter(this.kind, 'optional', this.traits);
  }

  /** The last parameter may take all remaining arguments, which arrive as an array. */
  many(): Parameter<Kind, 'many', Word> {
    return new Parameter(this.kind, 'many', this.traits);
  }

  /**
   * Promises that the argument is only evaluated with a tuple of the named set parameter in the context. The call then
   * does not depend on that set's hierarchies, and is computed once for all their members.
   */
  over(setParameter: string): Parameter<Kind, Count, Word> {
    return new Parameter(this.kind, this.multiplicity, { ...this.traits, over: setParameter });
  }

  /** The argument may be left out, and is then the value of the current cell. */
  orCurrentCell(): Parameter<Kind, 'one', Word> {
    return new Parameter(this.kind, 'one', { ...this.traits, defaultsToCurrentCell: true });
  }
}

function required<Kind extends string>(kind: Kind): Parameter<Kind, 'one'> {
  return new Parameter(kind, 'one');
}

/** The types that a function's signature is written in. An argument is converted to its parameter's type. */
export const types = {
  number: required('number'),
  /** A number without its fraction. */
  integer: required('integer'),
  string: required('string'),
  logical: required('logical'),
  date: required('date'),
  /** Any scalar. */
  value: required('value'),
  member: required('member'),
  tuple: required('tuple'),
  set: required('set'),
  level: required('level'),
  hierarchy: required('hierarchy'),
  dimension: required('dimension'),
  /** One of some reserved words, written in any case: `types.symbol('ASC', 'DESC')`. */
  symbol: <const Word extends string>(...words: Word[]): Parameter<'symbol', 'one', Word> =>
    new Parameter('symbol', 'one', { words }),
} as const;

/** The result has the type, and so the hierarchies, of one of the arguments. */
export interface SameAs<Name extends string = string> {
  readonly sameAs: Name;
}

export function sameAs<const Name extends string>(parameter: Name): SameAs<Name> {
  return { sameAs: parameter };
}
