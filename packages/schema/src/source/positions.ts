import type { SourcePosition } from '../problems/problem.ts';

/** The index of the last of the ascending `starts` that is not above `offset`, or -1. */
export function lastStartAt(starts: readonly number[], offset: number): number {
  let low = -1;
  let high = starts.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (starts[middle]! <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Turns offsets into lines and columns. */
export function positionsIn(text: string): (offset: number | undefined) => SourcePosition | undefined {
  const lineStarts = [0];
  for (const { 0: lineEnd, index } of text.matchAll(/\r\n?|\n/g)) lineStarts.push(index + lineEnd.length);
  return (offset) => {
    if (offset === undefined) return undefined;
    const line = lastStartAt(lineStarts, offset);
    return { line: line + 1, column: offset - lineStarts[line]! + 1 };
  };
}
