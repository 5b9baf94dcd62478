/**
 * Pairs the positions of two axes, so that cells are compared by their members and not by their places.
 *
 *     before  [Zebra] [Élan] [All Shop.Names]
 *     after   [Élan] [Zebra] [All Shops]        partners 1, 0, 2: the order differs, and one name
 */
import type { Difference } from './outcomes.ts';

type Tuple = readonly string[];

/** The unique name that each name resolves to on the new side, for those that do. */
export type ResolveNames = (names: readonly string[]) => Promise<ReadonlyMap<string, string>>;

export interface Alignment {
  /** For each old position, the new one. Undefined if the new side lacks it. */
  readonly partners: readonly (number | undefined)[];
  readonly differences: readonly Difference[];
}

export async function alignAxis(
  axisName: string,
  before: readonly Tuple[],
  after: readonly Tuple[],
  resolve: ResolveNames,
): Promise<Alignment> {
  const partners: (number | undefined)[] = before.map(() => undefined);
  const free = new Set(after.keys());
  const unpaired = (): number[] => [...before.keys()].filter((position) => partners[position] === undefined);
  const pair = (position: number, partner: number | undefined): void => {
    if (partner !== undefined && free.delete(partner)) partners[position] = partner;
  };
  const pairBy = (keyOfOld: (tuple: Tuple) => string, keyOfNew: (tuple: Tuple) => string): void => {
    const waiting = new Map<string, number[]>();
    for (const position of [...free].reverse()) {
      const key = keyOfNew(after[position]!);
      if (!waiting.get(key)?.push(position)) waiting.set(key, [position]);
    }
    for (const position of unpaired()) pair(position, waiting.get(keyOfOld(before[position]!))?.pop());
  };

  pairBy(tupleText, tupleText);
  if (free.size > 0 && unpaired().length > 0) {
    const newNames = new Set(after.flat());
    const oldNames = new Set(before.flat());
    const resolved = await resolve([...oldNames].filter((name) => !newNames.has(name)));
    const translate = (name: string): string | undefined =>
      resolved.get(name) ?? (newNames.has(name) ? name : undefined);
    // A name that is gone may have been replaced by one that is new. One that still resolves is another member.
    const known = new Set([...oldNames].map(translate));
    if (before.length === after.length) {
      pairBy(
        (tuple) => tupleText(tuple.map((name) => translate(name) ?? '?')),
        (tuple) => tupleText(tuple.map((name) => (known.has(name) ? name : '?'))),
      );
    }
  }

  const place = (position: number): string => `${axisName}, position ${position + 1}`;
  const differences: Difference[] = [];
  const [lost] = unpaired();
  const [gained] = free;
  if (lost !== undefined || gained !== undefined) {
    differences.push({
      outcome: 'values',
      at: `${place(lost ?? gained!)} (of ${before.length} before, and ${after.length} after)`,
      before: lost === undefined ? 'no such position' : tupleText(before[lost]!),
      after: gained === undefined ? 'no such position' : tupleText(after[gained]!),
    });
    return { partners, differences };
  }

  const addFirst = (
    outcome: 'names' | 'order',
    shown: (position: number) => Tuple,
    differs: (position: number) => boolean,
  ): void => {
    const position = [...before.keys()].find(differs);
    if (position === undefined) return;
    differences.push({
      outcome,
      at: place(position),
      before: tupleText(before[position]!),
      after: tupleText(shown(position)),
    });
  };
  const partnerOf = (position: number): Tuple => after[partners[position]!]!;
  addFirst('names', partnerOf, (position) => tupleText(before[position]!) !== tupleText(partnerOf(position)));
  addFirst(
    'order',
    (position) => after[position]!,
    (position) => partners[position] !== position,
  );
  return { partners, differences };
}

export function tupleText(names: Tuple): string {
  return names.length === 1 ? names[0]! : `(${names.join(', ')})`;
}
