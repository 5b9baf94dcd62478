import { folded } from '@cubewright/query/internal';
import type { CubeResponse, JsonElement } from '../../api/types.ts';
import type { IconName } from '../controls/icon.tsx';
import { formulaNameOf } from '../view/captions.ts';
import type { Item } from '../view/place.ts';
import type { Formula } from '../view/view.ts';

export interface FieldNode {
  readonly caption: string;
  readonly description?: string | undefined;
  readonly icon: IconName;
  /** Absent for a folder. */
  readonly item?: Item;
  readonly children: readonly FieldNode[];
}

/** What the tree offers of a cube, and of the user's own formulas over it. */
export function nodesOf(
  { measures, hierarchies, namedSets }: CubeResponse,
  formulas: readonly Formula[] = [],
): FieldNode[] {
  const measureNodes = [
    ...measures
      .filter(isVisible)
      .map((each) => nodeOf(each, each.isCalculated ? 'calculated' : 'measures', { measure: each.uniqueName })),
    ...formulas.map((each) =>
      nodeOf({ caption: each.name, description: each.formula }, 'calculated', { measure: formulaNameOf(each) }),
    ),
  ];
  const hierarchyNodes = hierarchies.filter(isVisible).flatMap((each) => {
    const hierarchy = each.uniqueName;
    const levels = each.levels
      .filter(isVisible)
      .map((level) => nodeOf(level, 'level', { hierarchy, level: level.uniqueName }));
    const members = each.calculatedMembers?.filter(isVisible) ?? [];
    const calculated = members.map((member) =>
      nodeOf(member, 'calculated', { hierarchy, calculated: [member.uniqueName] }),
    );
    if (levels.length + members.length === 0) return [];
    const item =
      levels.length > 0 ? { hierarchy } : { hierarchy, calculated: members.map(({ uniqueName }) => uniqueName) };
    const children = [...(levels.length > 1 ? levels : []), ...calculated];
    return { ...nodeOf(each, each.isTime ? 'time' : 'hierarchy', item), children };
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
  return folded(caption).includes(folded(text));
}

export function isVisible({ visible }: JsonElement): boolean {
  return visible;
}

function nodeOf(
  { caption, description }: Pick<JsonElement, 'caption' | 'description'>,
  icon: IconName,
  item: Item,
): FieldNode {
  return { caption, description, icon, item, children: [] };
}
