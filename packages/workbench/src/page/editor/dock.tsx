import { type ReactNode, type Ref, useImperativeHandle, useRef } from 'react';
import type { CatalogsResponse } from '../../api/types.ts';
import { api } from '../api/client.ts';
import type { CubeStore } from '../api/cube-store.ts';
import { useRequest } from '../api/use-request.ts';
import type { AnswerRequest } from '../app/use-answer.ts';
import { Button } from '../controls/button.tsx';
import type { View } from '../view/view.ts';
import type { Vocabulary } from './complete.ts';
import { Editor, type EditorHandle } from './editor.tsx';
import { ExplanationPane } from './explanation-pane.tsx';

const MOST_MEMBERS = 500;

interface DockProps {
  readonly ref: Ref<EditorHandle>;
  readonly view: View;
  readonly catalogs: CatalogsResponse['catalogs'];
  readonly store: CubeStore;
  readonly answer: AnswerRequest;
  readonly maySeeSql: boolean;
  readonly onRun: (mdx: string) => void;
}

export function Dock({ ref, view, catalogs, store, answer, maySeeSql, onRun }: DockProps): ReactNode {
  const { catalog } = view;
  const functions = useRequest(catalog, (signal) => api.functions(catalog, signal)).value?.functions ?? [];
  const editor = useRef<EditorHandle>(null);
  useImperativeHandle(ref, () => editor.current!);
  const vocabulary: Vocabulary = {
    functions,
    cubes:
      catalogs.find(({ name }) => name === catalog)?.cubes.flatMap(({ name, visible }) => (visible ? name : [])) ?? [],
    usualCube: view.cube,
    describe: (cube) => store.get({ catalog, cube }),
    children: async (of) => {
      const { matches, members } = await api.members({ catalog, ...of, limit: MOST_MEMBERS });
      return matches.map((index) => members[index]!.name);
    },
  };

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
        <Editor ref={editor} mdx={answer.mdx ?? ''} error={answer.error} vocabulary={vocabulary} onRun={onRun} />
      </div>
      {maySeeSql && <ExplanationPane explanation={answer.value?.result.explanation} />}
    </>
  );
}
