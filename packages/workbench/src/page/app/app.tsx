import type { ReactNode } from 'react';
import { useRequest } from '../api/use-request.ts';
import { Button } from '../controls/button.tsx';
import { Failure, Loading, Message } from '../controls/message.tsx';
import { openFragment } from '../saved/saved-link.ts';
import { emptyView, firstView } from '../view/first-view.ts';
import { readOffer } from './offer.ts';
import { withRememberedOrigin } from './use-history.ts';
import { type Start, Workspace } from './workspace.tsx';

export function App(): ReactNode {
  const { status, value, error, retry } = useRequest('start', findStart);

  if (error) {
    return (
      <Failure title="The workbench cannot start" error={error}>
        <Button look="outlined" onClick={retry}>
          Try again
        </Button>
      </Failure>
    );
  }
  if (status !== 'done') return <Loading />;
  if (value) return <Workspace start={value} />;
  return (
    <Message
      icon="cube"
      title="There are no cubes to show"
      text="Either the server has none, or your role may see none."
    />
  );
}

/** The view of the link, or else a first view of the first cube. */
async function findStart(signal: AbortSignal): Promise<Start | undefined> {
  const offer = await readOffer(signal);
  const link = location.hash === '' ? undefined : await openFragment(location.hash);
  if (link && 'view' in link) return { offer, ...withRememberedOrigin(link) };

  const [name] = offer.catalogs.flatMap(({ name: catalog, cubes }) =>
    cubes.filter(({ visible }) => visible).map((cube) => ({ catalog, cube: cube.name })),
  );
  if (name === undefined) return undefined;
  // One cube that cannot be read must not keep the user from the others.
  const view = await offer.store.get(name).then(
    (cube) => firstView(name.catalog, cube),
    () => emptyView(name.catalog, name.cube),
  );
  return { offer, view, notice: link?.problem };
}
