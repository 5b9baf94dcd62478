import type { Diagnostic } from '@codemirror/lint';
import { StateEffect, StateField } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { MdxError } from '@cubewright/mdx-parser';
import type { JsonError } from '../../api/types.ts';
import { sentenceOf } from '../controls/message.tsx';
import { parsed } from '../view/mdx-text.ts';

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
  if (error?.span === undefined) return [];
  const [from, to] = [error.span.start, error.span.end].map((offset) => Math.min(offset, state.doc.length));
  return [{ from: from!, to: to!, severity: 'error', message: sentenceOf(error) }];
}

function syntaxError(text: string): MdxError | undefined {
  const statement = text.trim() === '' ? undefined : parsed(text);
  return statement instanceof MdxError ? statement : undefined;
}
