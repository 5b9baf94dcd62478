// Undo walks the page's own list of views. The browser's history lists the views as they were seen, so Back always
// leads to the one before, an undone one too, and goes on working after a reload.
import { useEffect, useEffectEvent, useState } from 'react';
import { keyOf } from '../api/cube-store.ts';
import { type OpenView, openFragment } from '../saved/saved-link.ts';
import { linkTo } from '../view/link.ts';
import type { View } from '../view/view.ts';

export interface History extends OpenView {
  /** The view goes on as the saved one that it began as, unless its cube changes. */
  readonly change: (view: View) => void;
  readonly open: (opened: OpenView) => void;
  /** Undefined when there is no step to take. */
  readonly undo: (() => void) | undefined;
  readonly redo: (() => void) | undefined;
}

interface Walk {
  readonly steps: readonly OpenView[];
  readonly at: number;
  /** Whether the browser already has an entry for the current step. */
  readonly hasEntry: boolean;
}

/** What has an undo of its own, or lies over the view. */
const KEEPS_ITS_KEYS = 'input:not([type=checkbox], [type=radio]), textarea, [contenteditable], dialog';

export function useHistory(first: OpenView, onBadLink: (problem: string) => void): History {
  const [walk, setWalk] = useState<Walk>({ steps: [first], at: 0, hasEntry: true });
  const { steps, at } = walk;
  const { view, savedId } = steps[at]!;
  const undo = at > 0 ? () => setWalk({ steps, at: at - 1, hasEntry: false }) : undefined;
  const redo = at < steps.length - 1 ? () => setWalk({ steps, at: at + 1, hasEntry: false }) : undefined;

  const onHashChange = useEffectEvent(async () => {
    const fragment = location.hash;
    const link = await openFragment(fragment);
    if (location.hash !== fragment) return;
    if ('problem' in link && fragment !== '') onBadLink(link.problem);
    const step = 'view' in link ? withRememberedOrigin(link) : undefined;
    setWalk((now) => ({ ...(step ? arrivedAt(now, fragment, step) : now), hasEntry: true }));
  });

  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const isElsewhere = (event.composedPath()[0] as Element).closest(KEEPS_ITS_KEYS) !== null;
    const step = { z: event.shiftKey ? redo : undo, y: redo }[event.key.toLowerCase()];
    if (!(event.ctrlKey || event.metaKey) || isElsewhere || step === undefined) return;
    event.preventDefault();
    step();
  });

  useEffect(() => writeAddress(walk), [walk]);
  useEffect(() => {
    const listening = new AbortController();
    addEventListener('hashchange', onHashChange, listening);
    addEventListener('keydown', onKeyDown, listening);
    return () => listening.abort();
  }, []);

  function change(next: View): void {
    setWalk((now) => {
      const before = now.steps[now.at]!;
      return movedTo(now, { view: next, savedId: keyOf(next) === keyOf(before.view) ? before.savedId : undefined });
    });
  }

  return { view, savedId, change, open: (step) => setWalk((now) => movedTo(now, step)), undo, redo };
}

/** The browser's entry remembers which saved view an address began as. The address does not pass that on to others. */
export function withRememberedOrigin({ view, savedId }: OpenView): OpenView {
  return { view, savedId: savedId ?? (typeof history.state === 'string' ? history.state : undefined) };
}

function movedTo(walk: Walk, step: OpenView): Walk {
  const { steps, at } = walk;
  if (linkTo(step.view) !== linkTo(steps[at]!.view)) {
    return { steps: [...steps.slice(0, at + 1), step], at: at + 1, hasEntry: false };
  }
  return step.savedId === steps[at]!.savedId ? walk : { steps: steps.with(at, step), at, hasEntry: true };
}

/** Back and Forward to a neighbouring view are an undo and a redo. Any other view is a further step. */
function arrivedAt(walk: Walk, fragment: string, step: OpenView): Walk {
  const isAt = (index: number): boolean => index in walk.steps && linkTo(walk.steps[index]!.view) === fragment;
  const at = [walk.at, walk.at - 1, walk.at + 1].find(isAt);
  return at === undefined ? movedTo(walk, step) : { ...walk, at };
}

function writeAddress({ steps, at, hasEntry }: Walk): void {
  const { view, savedId } = steps[at]!;
  try {
    history[hasEntry ? 'replaceState' : 'pushState'](savedId, '', linkTo(view));
  } catch {
    // Browsers refuse more than about ten entries a second, as when Ctrl+Z is held down.
  }
}
