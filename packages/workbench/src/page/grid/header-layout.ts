import type { Label } from '../table/labels.ts';
import type { Edge } from '../table/pivot.ts';

/** More generations than this in a header would leave no room for the cells. */
const MOST_TIERS = 5;

/** A heading that covers some positions of an edge, and some bands across it. */
export interface Span {
  readonly label: Label;
  /** It heads an expanded member's own position, below the member's heading. */
  readonly isSubtotal: boolean;
  readonly band: number;
  bands: number;
  readonly start: number;
  end: number;
}

export interface HeaderLayout {
  readonly bands: number;
  /** For each position, its headings from the outermost. */
  readonly spansAt: readonly (readonly Span[])[];
}

/** With `inTiers`, a member's children lie in a band of their own, under it. Otherwise a hierarchy has one band. */
export function layOutHeader({ hierarchies, positions }: Edge, { inTiers }: { inTiers: boolean }): HeaderLayout {
  const tiers = hierarchies.map((_, index) => {
    const needed = positions.reduce((most, position) => Math.max(most, position[index]!.above.length + 1), 1);
    return inTiers && needed <= MOST_TIERS ? needed : 1;
  });

  const spansAt: Span[][] = [];
  for (const [start, position] of positions.entries()) {
    const spans = spansOf(position, tiers, start);
    const before = spansAt.at(-1) ?? [];
    // The innermost heading is never shared, or a tuple that comes twice would lose its name.
    for (let index = 0; index < Math.min(spans.length, before.length) - 1; index++) {
      const [span, earlier] = [spans[index]!, before[index]!];
      if (span.label !== earlier.label || span.isSubtotal !== earlier.isSubtotal || span.bands !== earlier.bands) break;
      earlier.end = span.end;
      spans[index] = earlier;
    }
    spansAt.push(spans);
  }
  return { bands: tiers.reduce((sum, each) => sum + each, 0), spansAt };
}

export function spanAt({ spansAt }: HeaderLayout, position: number, band: number): Span | undefined {
  return spansAt[position]?.findLast((span) => span.band <= band);
}

function spansOf(position: readonly Label[], tiers: readonly number[], start: number): Span[] {
  const spans: Span[] = [];
  let band = 0;
  const add = (label: Label, bands: number, isSubtotal = false): void => {
    spans.push({ label, isSubtotal, band, bands, start, end: start + 1 });
    band += bands;
  };

  for (const [index, label] of position.entries()) {
    const end = band + tiers[index]!;
    if (label.isTotal && position[index - 1]?.isTotal) {
      spans.at(-1)!.bands += end - band;
      band = end;
    } else if (tiers[index] === 1) {
      add(label, 1);
    } else {
      for (const above of label.above) add(above, 1);
      if (label.hasChildrenShown) add(label, 1);
      add(label, end - band, label.hasChildrenShown);
    }
  }
  return spans;
}
