import type { Diagnostic } from '@codemirror/lint';
import { type EditorState, StateEffect, StateField } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { MdxError } from '@cubewright/mdx-parser';
import type { JsonError } from '../../api/types.ts';
import { sentenceOf } from '../controls/message.tsx';
import { parsed } from '../view/mdx-text.ts';
import { tokens } from './highlight.ts';

export const setServerError = StateEffect.define<JsonError | undefined>();

/** What the server said of the text. It holds until the text changes. */
export const serverError = StateField.define<JsonError | undefined>({
  create: () => undefined,
  update: (error, { effects, docChanged }) => {
    const effect = effects.find((each) => each.is(setServerError));
    if (effect !== undefined) return effect.value;
    return docChanged ? undefined : error;
  },
});

/** Syntax is checked while typing. Names and types are the server's to check. */
export function diagnose({ state }: EditorView): Diagnostic[] {
  const error = state.field(serverError) ?? syntaxError(state.doc.toString());
  return error?.span ? [{ ...rangeOf(error.span, state), severity: 'error', message: sentenceOf(error) }] : [];
}

/** An error at the end of the text has no length, and so takes in the last token. */
export function rangeOf(
  { start, end }: { start: number; end: number },
  state: EditorState,
): { from: number; to: number } {
  const last = state.field(tokens).at(-1);
  if (last !== undefined && start >= last.end) return { from: last.start, to: last.end };
  return { from: Math.min(start, state.doc.length), to: Math.min(end, state.doc.length) };
}

function syntaxError(text: string): MdxError | undefined {
  const statement = text.trim() === '' ? undefined : parsed(text);
  return statement instanceof MdxError ? statement : undefined;
}
