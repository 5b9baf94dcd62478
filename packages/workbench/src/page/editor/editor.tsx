import { acceptCompletion, autocompletion, completionKeymap } from '@codemirror/autocomplete';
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
import { Button } from '../controls/button.tsx';
import { sentenceOf } from '../controls/message.tsx';
import { formatted } from '../view/mdx-text.ts';
import { acceptOnEnter } from './accept.ts';
import { complete, type Vocabulary } from './complete.ts';
import { diagnose, rangeOf, serverError, setServerError } from './diagnose.ts';
import { FunctionHelp, functionsAt } from './function-help.tsx';
import { highlighting, tokens } from './highlight.ts';
import { theme } from './theme.ts';

export interface EditorHandle {
  insert(text: string): void;
  format(): void;
  run(): void;
  /** Marks an error of the text that was last run. */
  showError(error: JsonError): void;
}

interface EditorProps {
  readonly ref: Ref<EditorHandle>;
  /** When it changes it replaces the text, unless that is a draft: changed by the user, and not yet run. */
  readonly mdx: string;
  /** Why `mdx` failed. */
  readonly error: JsonError | undefined;
  readonly vocabulary: Vocabulary;
  readonly onRun: (mdx: string) => void;
}

const COMPLETION_KEYS = [
  { key: 'Tab', run: acceptCompletion },
  { key: 'Enter', run: acceptOnEnter },
  ...completionKeymap.filter(({ key }) => key !== 'Enter'),
];

export function Editor({ ref, mdx, error, vocabulary, onRun }: EditorProps): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null);
  const [state, setState] = useState<EditorView['state']>();
  // The text as it stood when it last was the view's statement.
  const unchanged = useRef('');
  const [isKept, setKept] = useState(false);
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
        keymap.of([runKey, ...COMPLETION_KEYS, ...defaultKeymap, ...historyKeymap, ...lintKeymap]),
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
        autocompletion({
          override: [(context) => complete(context, currentVocabulary())],
          icons: false,
          defaultKeymap: false,
        }),
        theme,
        EditorView.contentAttributes.of({ 'aria-label': 'MDX statement', tabindex: '0' }),
        EditorView.updateListener.of((update) => update.state !== update.startState && setState(update.state)),
      ],
    });
    return () => editor.current?.destroy();
  }, []);

  function showStatement(): void {
    replaceText(editor.current!, mdx);
    unchanged.current = text();
    setKept(false);
    markError(editor.current!, error);
  }

  const follow = useEffectEvent(() => {
    if ([unchanged.current, mdx].includes(text()) || text().trim() === '') showStatement();
    else setKept(true);
  });
  useEffect(() => follow(), [mdx, error]);

  function format(): void {
    const isUnchanged = text() === unchanged.current;
    replaceText(editor.current!, formatted(text()));
    if (isUnchanged) unchanged.current = text();
  }

  const failure = state?.field(serverError);

  useImperativeHandle(ref, () => ({
    insert: (name) => {
      editor.current!.dispatch(editor.current!.state.replaceSelection(name));
      editor.current!.focus();
    },
    format,
    run: () => onRun(text()),
    showError: (mistake) => markError(editor.current!, mistake),
  }));

  return (
    <>
      {isKept && (
        <div className="editor-note" role="status">
          <p>The view has changed. Your draft is kept, and has not been run.</p>
          <Button look="outlined" onClick={showStatement}>
            Discard the draft
          </Button>
        </div>
      )}
      <div ref={host} className="editor" />
      {failure?.span ? (
        <div className="editor-note mistake" role="note" aria-label="Error in the statement">
          <Button look="outlined" title="Go to the error" onClick={() => goTo(editor.current!, failure.span!)}>
            Line {failure.span.line}, column {failure.span.column}
          </Button>
          <p>{sentenceOf(failure)}</p>
        </div>
      ) : (
        <FunctionHelp functions={state ? functionsAt(state, vocabulary.functions) : []} />
      )}
    </>
  );
}

function markError(view: EditorView, error: JsonError | undefined): void {
  const reveal = error?.span ? [EditorView.scrollIntoView(rangeOf(error.span, view.state).from, { y: 'center' })] : [];
  view.dispatch({ effects: [setServerError.of(error), ...reveal] });
}

function goTo(view: EditorView, span: NonNullable<JsonError['span']>): void {
  const { from, to } = rangeOf(span, view.state);
  view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
  view.focus();
}

function replaceText(view: EditorView, text: string): void {
  if (view.state.doc.toString() !== text) {
    view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text } });
  }
}
