// Undo walks the page's own list of views. The browser's history lists the views as they were seen, so Back always
// leads to the one before, an undone one too, and goes on working after a reload.
import { useEffect, useEffectEvent, useState } from 'react';
import { linkTo, openLink } from '../view/link.ts';
import type { View } from '../view/view.ts';

export interface History {
  readonly view: View;
  readonly change: (view: View) => void;
  /** Undefined when there is no step to take. */
  readonly undo: (() => void) | undefined;
  readonly redo: (() => void) | undefined;
}

interface Steps {
  readonly views: readonly View[];
  readonly at: number;
  /** Whether the browser already has an entry for the current view. */
  readonly isFromAddress: boolean;
}

/** What has an undo of its own, or lies over the view. */
const KEEPS_ITS_KEYS = 'input:not([type=checkbox], [type=radio]), textarea, [contenteditable], dialog';

export function useHistory(first: View, onBadLink: (problem: string) => void): History {
  const [steps, setSteps] = useState<Steps>({ views: [first], at: 0, isFromAddress: true });
  const { views, at } = steps;
  const view = views[at]!;
  const undo = at > 0 ? () => setSteps({ views, at: at - 1, isFromAddress: false }) : undefined;
  const redo = at < views.length - 1 ? () => setSteps({ views, at: at + 1, isFromAddress: false }) : undefined;

  const onHashChange = useEffectEvent(() => {
    const link = openLink(location.hash);
    if ('view' in link) return setSteps((now) => ({ ...arrivedAt(now, link.view), isFromAddress: true }));
    if (location.hash !== '') onBadLink(link.problem);
    writeAddress({ ...steps, isFromAddress: true });
  });

  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const isElsewhere = (event.composedPath()[0] as Element).closest(KEEPS_ITS_KEYS) !== null;
    const step = { z: event.shiftKey ? redo : undo, y: redo }[event.key.toLowerCase()];
    if (!(event.ctrlKey || event.metaKey) || isElsewhere || step === undefined) return;
    event.preventDefault();
    step();
  });

  useEffect(() => writeAddress(steps), [steps]);
  useEffect(() => {
    const listening = new AbortController();
    addEventListener('hashchange', onHashChange, listening);
    addEventListener('keydown', onKeyDown, listening);
    return () => listening.abort();
  }, []);

  return { view, change: (next) => setSteps((now) => changedTo(now, next)), undo, redo };
}

function changedTo(steps: Steps, view: View): Steps {
  const { views, at } = steps;
  if (linkTo(view) === linkTo(views[at]!)) return steps;
  return { views: [...views.slice(0, at + 1), view], at: at + 1, isFromAddress: false };
}

/** Back and Forward to a neighbouring view are an undo and a redo. Any other view is a further step. */
function arrivedAt(steps: Steps, view: View): Steps {
  const link = linkTo(view);
  const at = [steps.at - 1, steps.at + 1].find((each) => steps.views[each] && linkTo(steps.views[each]) === link);
  return at === undefined ? changedTo(steps, view) : { ...steps, at };
}

function writeAddress({ views, at, isFromAddress }: Steps): void {
  try {
    history[isFromAddress ? 'replaceState' : 'pushState'](null, '', linkTo(views[at]!));
  } catch {
    // Browsers refuse more than about ten entries a second, as when Ctrl+Z is held down.
  }
}
