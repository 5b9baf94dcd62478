import type { CubeResponse, JsonElement } from '../../api/types.ts';
import type { IconName } from '../controls/icon.tsx';
import type { Item } from '../view/place.ts';

export interface FieldNode {
  readonly caption: string;
  readonly description?: string | undefined;
  readonly icon: IconName;
  /** Absent for a folder. */
  readonly item?: Item;
  readonly children: readonly FieldNode[];
}

/** What the tree offers of a cube. */
export function nodesOf({ measures, hierarchies, namedSets }: CubeResponse): FieldNode[] {
  const measureNodes = measures
    .filter(isVisible)
    .map((each) => nodeOf(each, each.isCalculated ? 'calculated' : 'measures', { measure: each.uniqueName }));
  const hierarchyNodes = hierarchies.filter(isVisible).flatMap((each) => {
    const hierarchy = each.uniqueName;
    const levels = each.levels
      .filter(isVisible)
      .map((level) => nodeOf(level, 'level', { hierarchy, level: level.uniqueName }));
    const node = nodeOf(each, each.isTime ? 'time' : 'hierarchy', { hierarchy });
    return levels.length === 0 ? [] : { ...node, children: levels.length > 1 ? levels : [] };
  });
  const setNodes = namedSets
    .filter(
      (set) => set.hierarchies.length === 1 && hierarchies.some(({ uniqueName }) => uniqueName === set.hierarchies[0]),
    )
    .map((set) => nodeOf(set, 'set', { hierarchy: set.hierarchies[0]!, namedSet: set.uniqueName }));

  const folders: FieldNode[] = [
    { caption: 'Measures', icon: 'measures', children: measureNodes },
    { caption: 'Dimensions', icon: 'hierarchy', children: hierarchyNodes },
    { caption: 'Sets', icon: 'set', children: setNodes },
  ];
  return folders.filter(({ children }) => children.length > 0);
}

/** The nodes that have the text in their captions, with all below them and the way down to them. */
export function matching(nodes: readonly FieldNode[], text: string): FieldNode[] {
  return nodes.flatMap((node) => {
    if (node.item !== undefined && hasText(node.caption, text)) return node;
    const children = matching(node.children, text);
    return children.length === 0 ? [] : { ...node, children };
  });
}

export function hasText(caption: string, text: string): boolean {
  return caption.toLowerCase().includes(text.toLowerCase());
}

export function isVisible({ visible }: JsonElement): boolean {
  return visible;
}

function nodeOf({ caption, description }: JsonElement, icon: IconName, item: Item): FieldNode {
  return { caption, description, icon, item, children: [] };
}
