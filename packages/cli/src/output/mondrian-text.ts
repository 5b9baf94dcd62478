import type { Result } from '@cubewright/rolap';
import { printable } from '../terminal/printable.ts';

/** The text that Mondrian prints for a result, which people's scripts compare. Its axis 0 is the slicer. */
export function* renderMondrianText(result: Result): Iterable<string> {
  for (const [index, { tuples }] of [result.slicer, ...result.axes].entries()) {
    yield `Axis #${index}:`;
    for (const tuple of tuples) yield printable(`{${tuple.map(({ uniqueName }) => uniqueName).join(', ')}}`);
  }

  const width = result.axes[0]?.tuples.length;
  const height = result.axes[1]?.tuples.length ?? 1;
  for (let ordinal = 0; ordinal < result.cellCount; ordinal++) {
    const label = width === undefined ? '' : `Row #${Math.floor(ordinal / width) % height}: `;
    yield label + printable(result.cell(ordinal).formatted);
  }
}
