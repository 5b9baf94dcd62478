import { parseIdentifier } from '@cubewright/mdx-parser';
import type { Level, Member } from '@cubewright/udf-sdk';

/**
 * Labels the members of one hierarchy by caption. Where captions clash in a level, its members gain as many of their
 * ancestors' names as tell them apart: `2024 / Q1`, `2025 / Q1`.
 */
export function memberLabels(members: readonly Member[]): (member: Member) => string {
  const levels = new Map<Level, Map<string, Member>>();
  for (const member of members) {
    levels.set(member.level, (levels.get(member.level) ?? new Map()).set(member.uniqueName, member));
  }

  const labels = new Map<string, string>();
  for (const ofLevel of levels.values()) {
    const distinct = [...ofLevel.values()];
    if (new Set(distinct.map(({ caption }) => caption)).size === distinct.length) continue;
    for (const [index, label] of shortestPaths(distinct.map(pathOf)).entries()) {
      labels.set(distinct[index]!.uniqueName, label);
    }
  }
  return (member) => labels.get(member.uniqueName) ?? member.caption;
}

/** From the top, without the All member. */
export function pathOf({ uniqueName, caption }: Member): string[] {
  const ancestors = parseIdentifier(uniqueName).segments.slice(1, -1);
  return [...ancestors.flatMap((segment) => (segment.kind === 'name' ? [segment.text] : [])), caption];
}

function shortestPaths(paths: readonly string[][]): string[] {
  const distinctCount = new Set(paths.map((path) => path.join(' / '))).size;
  for (let length = 1; ; length++) {
    const labels = paths.map((path) => path.slice(-length).join(' / '));
    if (new Set(labels).size >= distinctCount) return labels;
  }
}
