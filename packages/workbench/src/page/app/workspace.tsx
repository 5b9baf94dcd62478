import { lazy, type ReactNode, useEffect, useRef, useState } from 'react';
import type { CatalogsResponse } from '../../api/types.ts';
import { type CubeName, errorOf } from '../api/client.ts';
import { type CubeStore, keyOf } from '../api/cube-store.ts';
import { useRequest } from '../api/use-request.ts';
import { Boundary } from '../controls/boundary.tsx';
import { Button } from '../controls/button.tsx';
import { Drawer } from '../controls/drawer.tsx';
import { Failure } from '../controls/message.tsx';
import type { EditorHandle } from '../editor/editor.tsx';
import { download, type FileFormat } from '../export/download.ts';
import { sheetOfPivot } from '../export/sheet.ts';
import { type Facts, FactsDialog } from '../facts/facts-dialog.tsx';
import { mdxNameOf } from '../fields/drag.ts';
import { FieldTree } from '../fields/field-tree.tsx';
import { FilterPicker } from '../fields/filter-picker.tsx';
import { Shelves } from '../fields/shelves.tsx';
import { ResultPane } from '../result/result-pane.tsx';
import { firstView } from '../view/first-view.ts';
import { type Item, isInView, type Placement, place, type Shelf, toggle } from '../view/place.ts';
import type { View } from '../view/view.ts';
import { isDrillthrough, withStatement } from '../view/written.ts';
import { Header } from './header.tsx';
import { Toolbar } from './toolbar.tsx';
import { useAnswer } from './use-answer.ts';
import { useHistory } from './use-history.ts';
import { useTheme } from './use-theme.ts';

const Dock = lazy(async () => ({ default: (await import('../editor/dock.tsx')).Dock }));

export interface Start extends CatalogsResponse {
  readonly view: View;
  readonly notice?: string | undefined;
}

export function Workspace({ start, store }: { readonly start: Start; readonly store: CubeStore }): ReactNode {
  const [notice, setNotice] = useState(start.notice);
  const history = useHistory(start.view, setNotice);
  const { view, change } = history;
  const [theme, toggleTheme] = useTheme();
  const metadata = useRequest(keyOf(view), () => store.get(view));
  const cube = metadata.status === 'done' ? metadata.value : undefined;
  const answer = useAnswer(view, cube, start.user.maySeeSql);
  const [dragged, setDragged] = useState<Item>();
  const [filtering, setFiltering] = useState<string>();
  const [facts, setFacts] = useState<Facts>();
  const [isDockOpen, setDockOpen] = useState(view.mdx !== undefined);
  const editor = useRef<EditorHandle>(null);
  const drag = { item: dragged, setItem: setDragged };
  const filtered = cube?.hierarchies.find(({ uniqueName }) => uniqueName === filtering);
  const title = cube?.caption ?? view.cube;
  const report = (thrown: unknown): void => setNotice(errorOf(thrown).message);

  useEffect(() => {
    document.title = `${title} · Cubewright`;
  }, [title]);

  async function openCube(name: CubeName, item?: Item): Promise<void> {
    const opened = await store.get(name);
    const first = firstView(name.catalog, opened);
    change(item === undefined || isInView(first, item) ? first : toggle(first, opened, item));
  }

  function onPlace(placement: Placement): void {
    const { item, shelf } = placement;
    if (shelf === 'filters' && 'hierarchy' in item) setFiltering(item.hierarchy);
    else if (cube) change(place(view, cube, placement));
  }

  function onPick(item: Item, shelf?: Shelf): void {
    if (view.mdx !== undefined) {
      setDockOpen(true);
      editor.current?.insert(mdxNameOf(item));
    } else if (shelf) onPlace({ item, shelf });
    else if (cube) change(toggle(view, cube, item));
  }

  function run(mdx: string): void {
    if (isDrillthrough(mdx)) {
      const onMistake: Facts['onMistake'] = (error) => editor.current?.showError(error);
      setFacts({ request: { catalog: view.catalog, mdx }, subject: '', onMistake });
    } else if (mdx === answer.mdx) answer.retry();
    else change(withStatement(view, mdx, start.catalogs));
  }

  function exportAs(format: FileFormat): void {
    if (answer.value) download(sheetOfPivot(answer.value.pivot), title, format).catch(report);
  }

  return (
    <div className="workspace">
      <Header
        title={title}
        description={cube?.description}
        userName={start.user.name}
        history={history}
        theme={theme}
        onToggleTheme={toggleTheme}
        onExport={answer.status === 'done' ? exportAs : undefined}
        onNotice={setNotice}
      />
      <FieldTree
        catalogs={start.catalogs}
        store={store}
        view={view}
        cube={cube}
        drag={drag}
        onOpenCube={(name, item) => openCube(name, item).catch(report)}
        onPick={onPick}
      />
      <main>
        {notice && (
          <div className="banner warning" role="alert">
            {notice}
            <span className="spacer" />
            <Button icon="close" label="Dismiss" onClick={() => setNotice(undefined)} />
          </div>
        )}
        {view.mdx === undefined && cube && (
          <Shelves view={view} cube={cube} drag={drag} onChange={change} onPlace={onPlace} />
        )}
        {view.mdx !== undefined && (
          <div className="banner">
            This view is written in MDX. Clicking a field puts its name in the editor.
            <span className="spacer" />
            <Button look="outlined" onClick={() => change({ ...view, mdx: undefined })}>
              Back to the fields
            </Button>
          </div>
        )}
        <Toolbar view={view} onChange={change} isDockOpen={isDockOpen} onToggleDock={() => setDockOpen(!isDockOpen)} />
        {metadata.error && view.mdx === undefined ? (
          <Failure title="This cube cannot be opened" error={metadata.error}>
            <Button look="outlined" onClick={metadata.retry}>
              Try again
            </Button>
          </Failure>
        ) : (
          <ResultPane history={history} cube={cube} answer={answer} theme={theme} onShowFacts={setFacts} />
        )}
        <Drawer label="MDX" isOpen={isDockOpen}>
          <Boundary>
            <Dock
              ref={editor}
              view={view}
              catalogs={start.catalogs}
              store={store}
              answer={answer}
              maySeeSql={start.user.maySeeSql}
              onRun={run}
            />
          </Boundary>
        </Drawer>
      </main>
      {filtered && (
        <FilterPicker view={view} hierarchy={filtered} onChange={change} onClose={() => setFiltering(undefined)} />
      )}
      {facts && <FactsDialog {...facts} onClose={() => setFacts(undefined)} />}
    </div>
  );
}
