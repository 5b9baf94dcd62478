import { StateField } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';
import { type Token, tokenize } from '@cubewright/mdx-parser';

/** The parser's own tokens, so that the editor reads the text as the engine will. */
export const tokens = StateField.define<readonly Token[]>({
  create: ({ doc }) => tokenize(doc.toString()),
  update: (value, { docChanged, newDoc }) => (docChanged ? tokenize(newDoc.toString()) : value),
});

export const highlighting = EditorView.decorations.compute([tokens], (state) => {
  const marks = state.field(tokens).map(({ kind, start, end }, index, all) => {
    const isCall = kind === 'word' && all[index + 1]?.text === '(';
    return Decoration.mark({ class: `mdx-${isCall ? 'function' : kind}` }).range(start, end);
  });
  return Decoration.set(marks);
});
