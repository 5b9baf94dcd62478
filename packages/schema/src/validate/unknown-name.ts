import type { Finding } from '../problems/collector.ts';
import { quote } from '../problems/quote.ts';
import { suggest } from '../problems/suggest.ts';

export interface UnknownName {
  /** What lacks it, as the start of a sentence. */
  readonly owner: string;
  readonly kind:
    | 'aggregator'
    | 'attribute'
    | 'column'
    | 'cube'
    | 'dimension'
    | 'hierarchy'
    | 'level'
    | 'measure'
    | 'role'
    | 'table';
  readonly name: string;
  readonly known: Iterable<string>;
  /** A sentence on what follows from it. */
  readonly effect?: string;
}

export function unknownName({ owner, kind, name, known, effect }: UnknownName): Finding {
  return {
    code: `SCHEMA_UNKNOWN_${kind.toUpperCase()}`,
    message: `${owner} has no ${kind} ${quote(name)}.${effect ? ` ${effect}` : ''}`,
    suggestions: suggest(name, known),
  };
}
