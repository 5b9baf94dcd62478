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

/** The views so far. The current one is kept in the URL, and a link that is pasted there is a further step. */
export function useHistory(first: View, onBadLink: (problem: string) => void): History {
  const [{ views, at }, setState] = useState({ views: [first], at: 0 });
  const view = views[at]!;
  const undo = at > 0 ? () => setState({ views, at: at - 1 }) : undefined;
  const redo = at < views.length - 1 ? () => setState({ views, at: at + 1 }) : undefined;

  function change(next: View): void {
    setState((now) => {
      if (linkTo(next) === linkTo(now.views[now.at]!)) return now;
      return { views: [...now.views.slice(0, now.at + 1), next], at: now.at + 1 };
    });
  }

  const onHashChange = useEffectEvent(() => {
    const link = openLink(location.hash);
    if ('view' in link) change(link.view);
    else if (location.hash !== '') onBadLink(link.problem);
  });

  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    // Text has an undo of its own.
    const isElsewhere = (event.composedPath()[0] as Element).closest('input, dialog, [contenteditable]') !== null;
    const step = { z: event.shiftKey ? redo : undo, y: redo }[event.key.toLowerCase()];
    if (!(event.ctrlKey || event.metaKey) || isElsewhere || step === undefined) return;
    event.preventDefault();
    step();
  });

  useEffect(() => history.replaceState(null, '', linkTo(view)), [view]);
  useEffect(() => {
    const listening = new AbortController();
    addEventListener('hashchange', onHashChange, listening);
    addEventListener('keydown', onKeyDown, listening);
    return () => listening.abort();
  }, []);

  return { view, change, undo, redo };
}
