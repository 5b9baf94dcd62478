// How a completion gets into the text.

import {
  acceptCompletion,
  type Completion,
  currentCompletions,
  insertCompletionText,
  pickedCompletion,
  selectedCompletionIndex,
} from '@codemirror/autocomplete';
import type { EditorView } from '@codemirror/view';

/** The start of a word, or of a name in brackets, at the end of a text. */
export const BEING_TYPED = /(?:\[(?:[^[\]]|\]\])*|[\p{L}\p{N}_]*)$/u;

/** Enter takes a completion that the user has moved to or is on the way to. Otherwise it starts a line, as was meant. */
export function acceptOnEnter(view: EditorView): boolean {
  const { state } = view;
  const index = selectedCompletionIndex(state);
  if (index === null) return false;
  const { head } = state.selection.main;
  const [typed] = BEING_TYPED.exec(state.sliceDoc(state.doc.lineAt(head).from, head))!;
  const labels = currentCompletions(state).map(({ label }) => label);
  if (index === 0 && !isUnfinished(typed, labels)) return false;
  return acceptCompletion(view);
}

/** Whether the first label finishes what was typed. `ROWS` and `Sales` are whole, and `x` does not begin `Except`. */
export function isUnfinished(typed: string, labels: readonly string[]): boolean {
  if (typed.startsWith('[')) return true;
  const word = typed.toLowerCase();
  const bare = labels.map((label) => label.toLowerCase().replace(/^(?:\[.*\]\.)?\[(.*)\]$/, '$1'));
  return !bare.includes(word) && bare[0]?.startsWith(word) === true;
}

export function replaceName(view: EditorView, completion: Completion, from: number, to: number): void {
  const { state } = view;
  const rest = restOfName(state.sliceDoc(from, to), state.sliceDoc(to, state.doc.lineAt(to).to), completion.label);
  view.dispatch({
    ...insertCompletionText(state, completion.label, from, to + rest.length),
    annotations: pickedCompletion.of(completion),
  });
}

/** What is after the cursor but part of the name that is completed: the `land]` of `[Ire|land]`. */
export function restOfName(typed: string, after: string, label: string): string {
  // A `[` before the `]` shows that this name was left open, and that the bracket is another's.
  if (typed.startsWith('[')) return /^(?:[^[\]]|\]\])*\]/.exec(after)?.[0] ?? '';
  const [word] = /^[\p{L}\p{N}_]*/u.exec(after)!;
  return label.toLowerCase().endsWith(word.toLowerCase()) ? word : '';
}
