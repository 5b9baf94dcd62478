import { combinationOf, type FactFilter, type Hierarchy, type Measure, type Member } from '@cubewright/calc/internal';
import { MdxError } from '@cubewright/mdx-parser';
import type { CellValue } from '@cubewright/udf-sdk';

// A compound slicer or a role's partial total makes one cell of several. A cell reader is asked only for those parts,
// so it cannot overlook a filter, and is never asked for a total that the role may not see.

/** A member for each slot; none where the cell has all of the hierarchy. */
export type Part = readonly (Member | undefined)[];

export function identityOf(part: Part): string {
  return part.map((member) => member && `${member.level.id}${member.nature}${member.id}`).join();
}

/** The cells that make up what the filters keep of a cell. No two overlap. */
export function partsOf(cell: Part, filters: readonly FactFilter[]): Part[] {
  let parts = [cell];
  for (const { tuples } of filters) {
    const met = parts.flatMap((part) => tuples.map((tuple) => meet(part, tuple)).filter((each) => each !== undefined));
    parts = [...new Map(met.map((part) => [identityOf(part), part])).values()];
  }
  const depthsOf = (part: Part): string => part.map((member) => member && `${member.nature}${member.depth}`).join();
  if (new Set(parts.map(depthsOf)).size <= 1) return parts;

  const outermost = parts.filter((part) => !parts.some((other) => other !== part && covers(other, part)));
  const overlap = (a: Part, b: Part): boolean =>
    meet(
      a,
      b.filter((member) => member !== undefined),
    ) !== undefined;
  if (outermost.some((part, index) => outermost.slice(0, index).some((other) => overlap(part, other)))) {
    throw cannotCombine('its parts overlap');
  }
  return outermost;
}

/** The values are of cells that differ on the hierarchies `along`. */
export function combine(values: readonly CellValue[], measure: Measure, along: readonly Hierarchy[]): CellValue {
  const present = values.filter((value) => value !== null);
  if (present.length <= 1) return present[0] ?? null;
  if (!present.every((value) => typeof value === 'number')) throw cannotCombine('they are not numbers');
  const combination = combinationOf(measure.rule, along);
  if (combination === undefined) throw cannotCombine(`its aggregator is ${measure.aggregator}`);
  return present.reduce((a, b) => (combination === 'sum' ? a + b : Math[combination](a, b)));
}

function meet(part: Part, tuple: readonly Member[]): Part | undefined {
  const met = [...part];
  for (const member of tuple) {
    if (member.isAll || contains(member, part[member.slot])) continue;
    if (!contains(part[member.slot], member)) return undefined;
    met[member.slot] = member;
  }
  return met;
}

function covers(outer: Part, inner: Part): boolean {
  return outer.every((member, slot) => contains(member, inner[slot]));
}

function contains(outer: Member | undefined, inner: Member | undefined): boolean {
  if (outer === undefined || outer === inner) return true;
  return inner !== undefined && outer.nature !== 'data' && outer.contains(inner.detail?.original ?? inner);
}

function cannotCombine(reason: string): MdxError {
  const message = `The values of a cell reader cannot be combined into this cell, as ${reason}.`;
  return new MdxError({ code: 'MDX_NO_AGGREGATOR', message });
}
