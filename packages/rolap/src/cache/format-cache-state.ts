import type { CacheState, CubeCacheState, SegmentState } from './cache-state.ts';

/** The state of a cache as lines of text, safe to print in a terminal. */
export function formatCacheState({ bytes, maxBytes, shared, cubes }: CacheState): string {
  const summary = `${size(bytes)} of ${size(maxBytes)} in use${shared ? `; the shared cache is ${shared}` : ''}`;
  return [summary, ...cubes.flatMap(cubeLines)].map((line) => line.replace(/\p{Cc}/gu, '\uFFFD')).join('\n');
}

function cubeLines({ name, rowSets, hierarchies, segments, rollUpBytes }: CubeCacheState): string[] {
  return [
    `Cube ${name}`,
    ...(rowSets ? [`  Sets of filtered rows: ${rowSets}`] : []),
    ...hierarchies.map((each) => `  Members of ${each.name}: ${each.memberCount} (${size(each.bytes)})`),
    ...segments.flatMap(segmentLines),
    `  Rows for roll-ups (${size(rollUpBytes)})`,
  ];
}

function segmentLines({ measures, axes, isFiltered, rowCount, bytes }: SegmentState): string[] {
  const rows = `${rowCount} ${rowCount === 1 ? 'row' : 'rows'}`;
  return [
    `  Segment of ${measures.join(', ')}${isFiltered ? ', filtered' : ''}: ${rows} (${size(bytes)})`,
    ...axes.map(({ level, within }) => {
      if (within === undefined) return `    ${level}: any`;
      const more = within.count - within.members.length;
      return `    ${level}: in ${within.members.join(', ')}${more > 0 ? ` and ${more} more` : ''}`;
    }),
  ];
}

function size(bytes: number): string {
  return bytes < 2 ** 20 ? `${(bytes / 2 ** 10).toFixed(1)} KiB` : `${(bytes / 2 ** 20).toFixed(1)} MiB`;
}
