import { type ReactNode, useState } from 'react';
import type { CatalogsResponse, JsonSavedView } from '../../api/types.ts';
import { api, errorOf } from '../api/client.ts';
import { useRequest } from '../api/use-request.ts';
import { Banner } from '../controls/banner.tsx';
import { Button } from '../controls/button.tsx';
import { Dialog } from '../controls/dialog.tsx';
import { Loading } from '../controls/message.tsx';
import { SearchBox } from '../controls/search-box.tsx';
import { hasText } from '../fields/field-nodes.ts';
import { viewToJson } from '../view/stored.ts';
import type { View } from '../view/view.ts';
import { SaveForm, type Saving } from './save-form.tsx';
import { linkToSaved, type OpenView, openFragment } from './saved-link.ts';
import { SavedRow } from './saved-row.tsx';
import type { Saved } from './use-saved.ts';

/** A longer list gets a search box. */
const SHORT_LIST = 8;

interface SavedViewsProps {
  readonly server: Pick<CatalogsResponse, 'catalogs' | 'savedViews'>;
  readonly view: View;
  readonly saved: Saved;
  readonly onOpen: (opened: OpenView) => void;
}

/** The button that saves the view and opens others, if the server keeps any. */
export function SavedViews(props: SavedViewsProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  if (props.server.savedViews === undefined) return undefined;
  return (
    <>
      <Button icon="bookmark" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        Saved views
      </Button>
      {isOpen && <SavedViewsDialog {...props} onClose={() => setOpen(false)} />}
    </>
  );
}

function SavedViewsDialog({ server, view, saved, onOpen, onClose }: SavedViewsProps & { onClose(): void }): ReactNode {
  const { maySave, mayPublish } = server.savedViews!;
  const list = useRequest('views', (signal) => api.views(signal));
  const [search, setSearch] = useState('');
  const [isBusy, setBusy] = useState(false);
  const [problem, setProblem] = useState<string>();
  const views = list.value?.views;
  const found = views?.filter(({ name }) => hasText(name, search.trim())) ?? [];

  /** Whether or not it works, another window may have changed the list. */
  async function change(work: () => Promise<unknown>): Promise<void> {
    setBusy(true);
    setProblem(undefined);
    await work().catch((thrown) => setProblem(errorOf(thrown).message));
    setBusy(false);
    list.retry();
    saved.reread();
  }

  async function save({ name, sharing, replaced }: Saving): Promise<void> {
    const content = { name, sharing, view: viewToJson(view) };
    const { id } = await (replaced ? api.changeView({ id: replaced.id, ...content }) : api.addView(content));
    onOpen({ view, savedId: id });
    // One that is shared stays in sight, with the button that copies its link.
    if (sharing === 'private') onClose();
  }

  async function open({ id }: JsonSavedView): Promise<void> {
    const opened = await openFragment(linkToSaved(id));
    if ('problem' in opened) return setProblem(opened.problem);
    onOpen(opened);
    onClose();
  }

  function cubeCaptionOf({ catalog, cube }: JsonSavedView): string {
    const cubes = server.catalogs.find(({ name }) => name === catalog)?.cubes;
    const caption = cubes?.find(({ name }) => name === cube)?.caption ?? cube;
    return server.catalogs.length > 1 ? `${caption} (${catalog})` : caption;
  }

  function section(title: string, rows: readonly JsonSavedView[]): ReactNode {
    if (rows.length === 0) return undefined;
    return (
      <section aria-label={title}>
        <h3>{title}</h3>
        <ul>
          {rows.map((each) => (
            <SavedRow
              key={each.id}
              saved={each}
              cubeCaption={cubeCaptionOf(each)}
              mayPublish={mayPublish}
              onOpen={() => change(() => open(each))}
              onChange={(changes) => change(() => api.changeView({ id: each.id, ...changes }))}
              onDelete={() => change(() => api.deleteView(each.id))}
            />
          ))}
        </ul>
      </section>
    );
  }

  return (
    <Dialog label="Saved views" className="saved-views" onClose={onClose}>
      <header>
        <h2>Saved views</h2>
        <span className="spacer" />
        <Button icon="close" label="Close" onClick={onClose} />
      </header>
      {maySave && (
        <SaveForm
          firstName={saved.origin?.name ?? ''}
          views={list.status === 'done' ? views : undefined}
          originId={saved.origin?.id}
          mayPublish={mayPublish}
          isBusy={isBusy}
          onSave={(saving) => change(() => save(saving))}
        />
      )}
      {problem && <Banner isWarning>{problem}</Banner>}
      {list.error && list.error.message !== problem && (
        <Banner isWarning action={{ text: 'Try again', run: list.retry }}>
          {list.error.message}
        </Banner>
      )}
      {views && (views.length > SHORT_LIST || search !== '') && (
        <SearchBox label="Search saved views" value={search} onChange={setSearch} />
      )}
      <div className="saved-list">
        {views === undefined && !list.error && <Loading />}
        {views && found.length === 0 && <p className="hint">{views.length > 0 ? 'No view matches.' : 'None yet.'}</p>}
        {section(
          'Yours',
          found.filter(({ isOwn }) => isOwn),
        )}
        {section(
          'From others',
          found.filter(({ isOwn }) => !isOwn),
        )}
      </div>
    </Dialog>
  );
}
