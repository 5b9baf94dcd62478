import { useEffect, useState } from 'react';
import type { Shelf } from '../view/place.ts';

/**
 * A chip that moves or goes takes the focus with it. This gives the focus, once the change is rendered, to the chip at a
 * place, or to the last one before it, or to the empty shelf.
 */
export function useChipFocus(): (shelf: Shelf, index: number) => void {
  const [place, setPlace] = useState<{ shelf: Shelf; index: number }>();
  useEffect(() => {
    if (place === undefined) return;
    const shelf = document.getElementById(`shelf-${place.shelf}`);
    const chips = [...(shelf?.querySelectorAll<HTMLElement>('.chip > button:first-child') ?? [])];
    (chips[place.index] ?? chips.at(-1) ?? shelf)?.focus();
  }, [place]);
  return (shelf, index) => setPlace({ shelf, index });
}
