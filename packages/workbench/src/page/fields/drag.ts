import type { ComponentProps } from 'react';
import type { HierarchyItem, Item } from '../view/place.ts';

export interface Drag {
  /** What is being dragged from the tree or a shelf. A drop reads this, and so nothing from outside the page. */
  readonly item: Item | undefined;
  readonly setItem: (item: Item | undefined) => void;
}

export function draggable(
  { setItem }: Drag,
  item: Item,
): Pick<ComponentProps<'div'>, 'draggable' | 'onDragStart' | 'onDragEnd'> {
  return {
    draggable: true,
    onDragStart: ({ dataTransfer }) => {
      dataTransfer.setData('text/plain', mdxNameOf(item));
      setItem(item);
    },
    onDragEnd: () => setItem(undefined),
  };
}

export function mdxNameOf(item: Item): string {
  return 'measure' in item ? item.measure : (item.namedSet ?? item.level ?? calculatedIn(item) ?? item.hierarchy);
}

/** Several are a whole hierarchy of calculations. */
function calculatedIn({ calculated }: HierarchyItem): string | undefined {
  return calculated?.length === 1 ? calculated[0] : undefined;
}
