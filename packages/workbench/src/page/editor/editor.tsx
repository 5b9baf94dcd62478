import { acceptCompletion, autocompletion } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { linter, lintKeymap } from '@codemirror/lint';
import { EditorView, keymap, lineNumbers, tooltips } from '@codemirror/view';
import {
  type ReactNode,
  type Ref,
  useEffect,
  useEffectEvent,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import type { JsonError } from '../../api/types.ts';
import { formatted } from '../view/mdx-text.ts';
import { complete, type Vocabulary } from './complete.ts';
import { diagnose, serverError, setServerError } from './diagnose.ts';
import { FunctionHelp, functionsAt } from './function-help.tsx';
import { highlighting, tokens } from './highlight.ts';
import { theme } from './theme.ts';

export interface EditorHandle {
  insert(text: string): void;
  format(): void;
  run(): void;
}

interface EditorProps {
  readonly ref: Ref<EditorHandle>;
  /** When it changes it replaces the text, which the editor's own undo brings back. */
  readonly mdx: string;
  /** Why `mdx` failed. */
  readonly error: JsonError | undefined;
  readonly vocabulary: Vocabulary;
  readonly onRun: (mdx: string) => void;
}

export function Editor({ ref, mdx, error, vocabulary, onRun }: EditorProps): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null);
  const [state, setState] = useState<EditorView['state']>();
  const text = (): string => editor.current!.state.doc.toString();
  const run = useEffectEvent(() => onRun(text()));
  const currentVocabulary = useEffectEvent(() => vocabulary);

  useLayoutEffect(() => {
    // In a shadow root CodeMirror adopts its styles, where otherwise it adds a <style> that the page's policy forbids.
    const root = host.current!.shadowRoot ?? host.current!.attachShadow({ mode: 'open' });
    const runKey = {
      key: 'Mod-Enter',
      run: () => {
        run();
        return true;
      },
    };
    editor.current = new EditorView({
      root,
      parent: root,
      extensions: [
        keymap.of([runKey, { key: 'Tab', run: acceptCompletion }, ...defaultKeymap, ...historyKeymap, ...lintKeymap]),
        history(),
        lineNumbers(),
        EditorView.lineWrapping,
        tooltips({ position: 'fixed' }),
        tokens,
        highlighting,
        serverError,
        linter(diagnose, {
          delay: 300,
          needsRefresh: ({ state, startState }) => state.field(serverError) !== startState.field(serverError),
        }),
        autocompletion({ override: [(context) => complete(context, currentVocabulary())], icons: false }),
        theme,
        EditorView.contentAttributes.of({ 'aria-label': 'MDX statement' }),
        EditorView.updateListener.of((update) => (update.docChanged || update.selectionSet) && setState(update.state)),
      ],
    });
    return () => editor.current?.destroy();
  }, []);

  useEffect(() => replaceText(editor.current!, mdx), [mdx]);

  useEffect(() => {
    const view = editor.current!;
    view.dispatch({ effects: setServerError.of(view.state.doc.toString() === mdx ? error : undefined) });
  }, [mdx, error]);

  useImperativeHandle(ref, () => ({
    insert: (name) => {
      editor.current!.dispatch(editor.current!.state.replaceSelection(name));
      editor.current!.focus();
    },
    format: () => replaceText(editor.current!, formatted(text())),
    run: () => onRun(text()),
  }));

  return (
    <>
      <div ref={host} className="editor" />
      <FunctionHelp functions={state ? functionsAt(state, vocabulary.functions) : []} />
    </>
  );
}

function replaceText(view: EditorView, text: string): void {
  if (view.state.doc.toString() !== text) {
    view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text } });
  }
}
