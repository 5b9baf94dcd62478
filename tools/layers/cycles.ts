/**
 * A layer is a top-level folder of a package's `src`, or a file directly in it. Layers are in order when none imports
 * one that leads back to it, so that a reader can take them one at a time.
 *
 * If `cells/loader.ts` imports `sql/select.ts`, and `sql/join.ts` imports a type from `cells/segment.ts`, no file is on
 * a cycle but two layers are: cells → sql → cells.
 */

/** An import within one package. Both paths start in its `src`. */
export interface Import {
  readonly from: string;
  readonly to: string;
}

/** All the imports from one layer to another. */
export interface Step {
  readonly from: string;
  readonly to: string;
  readonly imports: readonly Import[];
}

export type Cycle = readonly Step[];

const IMPORTS_SHOWN = 5;

/** The shortest cycle through each step that lies on one, shortest first. */
export function findCycles(imports: readonly Import[]): Cycle[] {
  const steps = stepsBetweenLayers(imports);
  const cycles = steps.flatMap((step) => {
    const wayBack = shortestWay(steps, step.to, step.from);
    return wayBack ? [[step, ...wayBack]] : [];
  });
  const covered = new Set<Step>();
  const distinct: Cycle[] = [];
  for (const cycle of cycles.toSorted((a, b) => a.length - b.length)) {
    if (cycle.every((step) => covered.has(step))) continue;
    for (const step of cycle) covered.add(step);
    distinct.push(cycle);
  }
  return distinct;
}

export function describeCycle(cycle: Cycle): string {
  const layers = [...cycle.map((step) => step.from), cycle[0]!.from];
  return [layers.join(' → '), ...cycle.flatMap(describeStep)].join('\n');
}

function describeStep({ from, to, imports }: Step): string[] {
  const shown = imports.slice(0, IMPORTS_SHOWN).map((each) => `    ${each.from} imports ${each.to}`);
  const rest = imports.length - shown.length;
  return [`  ${from} → ${to}`, ...shown, ...(rest > 0 ? [`    and ${rest} more`] : [])];
}

function stepsBetweenLayers(imports: readonly Import[]): Step[] {
  const steps = new Map<string, Step>();
  for (const each of imports) {
    const from = layerOf(each.from);
    const to = layerOf(each.to);
    if (from === to) continue;
    const key = `${from}/${to}`;
    steps.set(key, { from, to, imports: [...(steps.get(key)?.imports ?? []), each] });
  }
  return [...steps.values()];
}

function layerOf(path: string): string {
  return path.split('/')[0]!;
}

function shortestWay(steps: readonly Step[], start: string, end: string): Step[] | undefined {
  // A map visits what is added while it is walked, which makes this a search by breadth.
  const ways = new Map<string, Step[]>([[start, []]]);
  for (const [layer, way] of ways) {
    for (const step of steps) {
      if (step.from === layer && !ways.has(step.to)) ways.set(step.to, [...way, step]);
    }
  }
  return ways.get(end);
}
