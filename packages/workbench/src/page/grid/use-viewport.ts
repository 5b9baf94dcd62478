import { type RefObject, useLayoutEffect, useState } from 'react';

interface Viewport {
  readonly top: number;
  readonly left: number;
  readonly width: number;
  readonly height: number;
}

/** Scrolling by less than this renders nothing anew. The grid renders more than that beyond each edge. */
const STEP = 84;

/** The part of a scrolling element that can be seen. */
export function useViewport(ref: RefObject<HTMLElement | null>): Viewport {
  const [top, setTop] = useState(0);
  const [left, setLeft] = useState(0);
  const [size, setSize] = useState({ width: innerWidth, height: innerHeight });

  useLayoutEffect(() => {
    const element = ref.current!;
    const onScroll = (): void => {
      setTop(Math.round(element.scrollTop / STEP) * STEP);
      setLeft(Math.round(element.scrollLeft / STEP) * STEP);
    };
    const observer = new ResizeObserver(() => setSize({ width: element.offsetWidth, height: element.offsetHeight }));
    observer.observe(element);
    element.addEventListener('scroll', onScroll, { passive: true });
    return () => {
      observer.disconnect();
      element.removeEventListener('scroll', onScroll);
    };
  }, [ref]);

  return { top, left, ...size };
}
