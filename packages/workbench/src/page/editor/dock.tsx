import { type ReactNode, type Ref, useImperativeHandle, useRef } from 'react';
import type { CubeResponse } from '../../api/types.ts';
import { api } from '../api/client.ts';
import { useRequest } from '../api/use-request.ts';
import type { AnswerRequest } from '../app/use-answer.ts';
import { Button } from '../controls/button.tsx';
import type { View } from '../view/view.ts';
import { Editor, type EditorHandle } from './editor.tsx';
import { ExplanationPane } from './explanation-pane.tsx';

interface DockProps {
  readonly ref: Ref<EditorHandle>;
  readonly view: View;
  readonly cube: CubeResponse | undefined;
  readonly answer: AnswerRequest;
  readonly maySeeSql: boolean;
  readonly onRun: (mdx: string) => void;
}

export function Dock({ ref, view, cube, answer, maySeeSql, onRun }: DockProps): ReactNode {
  const { catalog } = view;
  const functions = useRequest(catalog, (signal) => api.functions(catalog, signal)).value?.functions ?? [];
  const editor = useRef<EditorHandle>(null);
  useImperativeHandle(ref, () => editor.current!);

  return (
    <>
      <div className="pane">
        <header>
          <h2>MDX</h2>
          <span className="spacer" />
          <Button onClick={() => editor.current?.format()}>Format</Button>
          <Button look="primary" icon="play" title="Ctrl+Enter" onClick={() => editor.current?.run()}>
            Run
          </Button>
        </header>
        <Editor
          ref={editor}
          mdx={answer.mdx ?? ''}
          error={answer.error}
          vocabulary={{ catalog, cube, functions }}
          onRun={onRun}
        />
      </div>
      {maySeeSql && <ExplanationPane explanation={answer.value?.result.explanation} />}
    </>
  );
}
