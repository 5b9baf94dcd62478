import { type ReactNode, useEffect, useRef, useState } from 'react';
import { api, type CubeName, errorOf } from '../api/client.ts';
import { keyOf } from '../api/cube-store.ts';
import { useRequest } from '../api/use-request.ts';
import { Banner } from '../controls/banner.tsx';
import { Button } from '../controls/button.tsx';
import { classes } from '../controls/classes.ts';
import { Drawer } from '../controls/drawer.tsx';
import { lazyPart } from '../controls/lazy-part.tsx';
import { Failure } from '../controls/message.tsx';
import type { EditorHandle } from '../editor/editor.tsx';
import { download, type FileFormat } from '../export/download.ts';
import { ExportButton } from '../export/export-button.tsx';
import { sheetOfAnswer } from '../export/sheet.ts';
import type { Facts } from '../facts/facts-at.ts';
import { FactsDialog } from '../facts/facts-dialog.tsx';
import { mdxNameOf } from '../fields/drag.ts';
import { FieldTree } from '../fields/field-tree.tsx';
import { FilterPicker } from '../fields/filter-picker.tsx';
import { Shelves } from '../fields/shelves.tsx';
import { ViewNotes } from '../fields/view-notes.tsx';
import { DataAge } from '../result/data-age.tsx';
import { ResultPane } from '../result/result-pane.tsx';
import type { OpenView } from '../saved/saved-link.ts';
import { SavedViews } from '../saved/saved-views.tsx';
import { useSaved } from '../saved/use-saved.ts';
import { firstView } from '../view/first-view.ts';
import { type Item, isInView, type Placement, place, type Shelf, toggle } from '../view/place.ts';
import { isDrillthrough, withStatement } from '../view/written.ts';
import { Header } from './header.tsx';
import type { Offer } from './offer.ts';
import { ServerNotices } from './server-notices.tsx';
import { Toolbar } from './toolbar.tsx';
import { useAnswer } from './use-answer.ts';
import { useFreshness } from './use-freshness.ts';
import { useHistory } from './use-history.ts';
import { useTheme } from './use-theme.ts';
import { UserButton } from './user-button.tsx';

const Dock = lazyPart(async () => (await import('../editor/dock.tsx')).Dock);

export interface Start extends OpenView {
  readonly offer: Offer;
  readonly notice?: string | undefined;
}

export function Workspace({ start }: { readonly start: Start }): ReactNode {
  const [offer, setOffer] = useState(start.offer);
  const { catalogs, store, user } = offer;
  // A notice is about one view, and leaves with it.
  const [notice, setNotice] = useState(start.notice ? { text: start.notice, view: start.view } : undefined);
  const history = useHistory(start, notify);
  const { change } = history;
  if (notice && notice.view !== history.view) setNotice(undefined);
  const [theme, toggleTheme] = useTheme();
  const metadata = useRequest(`${store.edition} ${keyOf(history.view)}`, () => store.get(history.view));
  const cube = metadata.status === 'done' ? metadata.value : undefined;
  const answer = useAnswer(history.view, cube, offer);
  const { view } = answer;
  const shown = answer.value?.catalog === view.catalog ? answer.value.result.status : undefined;
  const freshness = useFreshness({ offer, catalog: view.catalog, shown, onNewOffer });
  const [showsFields, setShowsFields] = useState(false);
  const [dragged, setDragged] = useState<Item>();
  const [filtering, setFiltering] = useState<string>();
  const [facts, setFacts] = useState<Facts>();
  const [isDockOpen, setDockOpen] = useState(view.mdx !== undefined);
  const editor = useRef<EditorHandle>(null);
  const drag = { item: dragged, setItem: setDragged };
  const filtered = cube?.hierarchies.find(({ uniqueName }) => uniqueName === filtering);
  const saved = useSaved(history);
  const cubeCaption = cube?.caption ?? view.cube;
  const title = saved.origin?.name ?? cubeCaption;
  const report = (thrown: unknown): void => notify(errorOf(thrown).message);

  useEffect(() => {
    document.title = `${title} · Cubewright`;
  }, [title]);

  function notify(text: string): void {
    setNotice({ text, view: history.view });
  }

  function onNewOffer(next: Offer): void {
    const cause = next.rightsTag === offer.rightsTag ? 'The schema has changed' : 'What you may see has changed';
    notify(`${cause}, so the fields and this view were read again.`);
    setOffer(next);
  }

  async function refresh(): Promise<void> {
    if (user.mayRefresh) await api.refresh(view);
    answer.retry();
  }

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
    else change(withStatement(view, mdx, catalogs));
  }

  function exportAs(format: FileFormat): void {
    if (answer.value) download(sheetOfAnswer(answer.value, cube), title, format).catch(report);
  }

  return (
    <div className={classes('workspace', { 'shows-fields': showsFields })}>
      <Header
        title={title}
        description={saved.origin ? cubeCaption : cube?.description}
        isEdited={saved.isEdited}
        history={history}
        theme={theme}
        onToggleTheme={toggleTheme}
        showsFields={showsFields}
        onToggleFields={() => setShowsFields(!showsFields)}
        actions={
          <>
            <SavedViews server={offer} view={history.view} saved={saved} onOpen={history.open} />
            <ExportButton disabled={answer.status !== 'done'} onExport={exportAs} />
          </>
        }
        account={<UserButton user={user} onError={report} />}
      />
      <FieldTree
        catalogs={catalogs}
        store={store}
        view={view}
        cube={cube}
        drag={drag}
        onOpenCube={(name, item) => openCube(name, item).catch(report)}
        onPick={onPick}
      />
      <main>
        <div className="notices">
          <ServerNotices
            {...freshness}
            hasChanged={freshness.hasChanged && answer.status === 'done'}
            onUpdate={answer.retry}
          />
          {notice && (
            <Banner isWarning onDismiss={() => setNotice(undefined)}>
              {notice.text}
            </Banner>
          )}
        </div>
        {view.mdx === undefined && cube && (
          <Shelves
            view={view}
            cube={cube}
            pivot={answer.value?.pivot}
            drag={drag}
            onChange={change}
            onPlace={onPlace}
          />
        )}
        {view.mdx !== undefined && (
          <Banner action={{ text: 'Back to the fields', run: () => change({ ...view, mdx: undefined }) }}>
            This view is written in MDX. Clicking a field puts its name in the editor.
          </Banner>
        )}
        <Toolbar view={view} onChange={change} isDockOpen={isDockOpen} onToggleDock={() => setDockOpen(!isDockOpen)} />
        <ViewNotes notes={answer.notes} />
        {metadata.error && view.mdx === undefined ? (
          <Failure title="This cube cannot be opened" error={metadata.error}>
            <Button look="outlined" onClick={metadata.retry}>
              Try again
            </Button>
          </Failure>
        ) : (
          <ResultPane history={history} cube={cube} answer={answer} theme={theme} onShowFacts={setFacts}>
            <DataAge status={shown} mayRefresh={user.mayRefresh === true} onRefresh={() => refresh().catch(report)} />
          </ResultPane>
        )}
        <Drawer label="MDX" isOpen={isDockOpen}>
          <Dock
            ref={editor}
            view={view}
            catalogs={catalogs}
            store={store}
            answer={answer}
            maySeeSql={user.maySeeSql}
            onRun={run}
          />
        </Drawer>
      </main>
      {filtered && cube && (
        <FilterPicker
          view={view}
          cube={cube}
          hierarchy={filtered}
          onChange={change}
          onClose={() => setFiltering(undefined)}
        />
      )}
      {facts && <FactsDialog {...facts} onClose={() => setFacts(undefined)} />}
    </div>
  );
}
