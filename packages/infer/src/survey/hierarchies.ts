import { hasWord, namesCode, wordsOf } from '../reading/column-names.ts';
import type { Link } from './links.ts';
import { type Column, uniqueness } from './tables.ts';

/** A column of a table, or of one that it leads to. All that are compared are of the same sample of rows. */
export interface Attribute extends Column {
  /** The links from the table to the one that has the column. */
  readonly path: readonly Link[];
}

/** Names that tend to be levels of one hierarchy. */
const FAMILIES = [
  hasWord(
    'continent territory market region subregion area zone country nation state province county district city town',
  ),
  hasWord(
    'family division department dept line group class category subcategory brand product productline item model team',
  ),
];

/** A dependency that unrelated columns would show more often than this is not believed. */
const MOST_CHANCE = 0.001;
/** Among related names, this share of the children may have a namesake under another parent, as Portland has. */
const MOST_NAMESAKES = 0.25;
const MOST_EMPTY = 0.2;

export function namesLevel(name: string): boolean {
  return FAMILIES.some((isOfFamily) => isOfFamily(name));
}

/** Chains of two or more columns, coarsest first, in which each value has one parent. The most telling comes first. */
export function findHierarchies(attributes: readonly Attribute[]): Attribute[][] {
  let left = attributes.filter(mayBeLevel).sort((a, b) => a.values.length - b.values.length);
  const weights = new Map(
    left.map((child) => [child, new Map(left.map((parent) => [parent, weightOf(parent, child)]))]),
  );

  const chains: Attribute[][] = [];
  for (;;) {
    // The heaviest chain that ends at each column. Parents have fewer values, so theirs are known by then.
    const ending: { chain: Attribute[]; weight: number }[] = [];
    for (const child of left) {
      const longer = ending.flatMap(({ chain, weight }) => {
        const step = weights.get(child)!.get(chain.at(-1)!)!;
        return step > 0 ? [{ chain: [...chain, child], weight: weight + step }] : [];
      });
      ending.push(heaviest(longer) ?? { chain: [child], weight: 0 });
    }
    const best = heaviest(ending);
    if (!best?.weight) return chains;
    chains.push(best.chain);
    left = left.filter((attribute) => !best.chain.includes(attribute));
  }
}

/** Columns of years, quarters and months nest although their values repeat. */
export function findPeriods(attributes: readonly Attribute[]): Attribute[][] {
  const [year, ...parts] = ['year', 'quarter', 'month'].map((period) =>
    attributes.find(({ name }) => wordsOf(name).join('') === period),
  );
  const found = parts.filter((part) => part !== undefined);
  return year && found.length > 0 ? [[year, ...found]] : [];
}

function heaviest<Item extends { weight: number }>(items: readonly Item[]): Item | undefined {
  return items.toSorted((a, b) => b.weight - a.weight)[0];
}

function mayBeLevel({ name, type, codes, values }: Column): boolean {
  const empty = values.indexOf(null);
  const emptyRows = empty < 0 ? 0 : codes.filter((code) => code === empty).length;
  return type !== 'boolean' && values.length > 1 && emptyRows <= codes.length * MOST_EMPTY && !namesCode(name);
}

/** How much it speaks for a hierarchy that one column is the parent of another. 0 if it is not. */
function weightOf(parent: Attribute, child: Attribute): number {
  const isOnTheWay = child.path.every((link, index) => parent.path[index] === link);
  if (parent.values.length >= child.values.length || !isOnTheWay) return 0;

  const { repeated, divided } = parentage(parent, child);
  const nearness = parent.path.length === 0 ? 3 : 1;
  if (FAMILIES.some((isOfFamily) => isOfFamily(parent.name) && isOfFamily(child.name))) {
    return divided <= repeated * MOST_NAMESAKES ? 3 * nearness : 0;
  }
  if (divided > 0 || uniqueness(child) > 0.5) return 0;
  return agreementByChance(parent) ** (child.codes.length - child.values.length) < MOST_CHANCE ? nearness : 0;
}

/** How many of the child's values are in several rows, and how many under several parents. */
function parentage(parent: Column, child: Column): { repeated: number; divided: number } {
  const firstParents = new Int32Array(child.values.length).fill(-1);
  const isRepeated = new Uint8Array(child.values.length);
  const isDivided = new Uint8Array(child.values.length);
  for (let row = 0; row < child.codes.length; row++) {
    const code = child.codes[row]!;
    if (firstParents[code] === -1) firstParents[code] = parent.codes[row]!;
    else isRepeated[code] = 1;
    if (firstParents[code] !== parent.codes[row]) isDivided[code] = 1;
  }
  return { repeated: isRepeated.filter(Boolean).length, divided: isDivided.filter(Boolean).length };
}

/** The chance that two rows have the same value. */
function agreementByChance({ codes, values }: Column): number {
  const counts = new Float64Array(values.length);
  for (const code of codes) counts[code]!++;
  return counts.reduce((sum, count) => sum + (count / codes.length) ** 2, 0);
}
