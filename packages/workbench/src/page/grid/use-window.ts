import { type RefObject, useLayoutEffect, useState } from 'react';
import { columnsBetween, type Geometry, type Range, rowsBetween } from './geometry.ts';

interface Window {
  readonly rows: Range;
  readonly columns: Range;
}

/** Scrolling by less than this renders nothing anew. The ranges have more than that to spare. */
const STEP = 84;

/** The rows and columns that can be seen in a scrolling element. */
export function useWindow(ref: RefObject<HTMLElement | null>, geometry: Geometry): Window {
  const [top, setTop] = useState(0);
  const [left, setLeft] = useState(0);
  const [size, setSize] = useState({ width: innerWidth, height: innerHeight });

  useLayoutEffect(() => {
    const element = ref.current!;
    const onScroll = (): void => {
      setTop(Math.round(element.scrollTop / STEP) * STEP);
      setLeft(Math.round(element.scrollLeft / STEP) * STEP);
    };
    const observer = new ResizeObserver(() => setSize({ width: element.clientWidth, height: element.clientHeight }));
    observer.observe(element);
    element.addEventListener('scroll', onScroll, { passive: true });
    return () => {
      observer.disconnect();
      element.removeEventListener('scroll', onScroll);
    };
  }, [ref]);

  return {
    rows: rowsBetween(geometry, top, top + size.height),
    columns: columnsBetween(geometry, left, left + size.width),
  };
}
