import type { ReactNode } from 'react';
import type { CatalogsResponse } from '../../api/types.ts';
import { api } from '../api/client.ts';
import { Button } from '../controls/button.tsx';
import { useMenu } from '../controls/menu.tsx';

interface UserButtonProps {
  readonly user: CatalogsResponse['user'];
  readonly onError: (thrown: unknown) => void;
}

/** Only a session can be ended: a browser sends a password of HTTP Basic until it is closed. */
export function UserButton({ user: { name, signOutUrl }, onError }: UserButtonProps): ReactNode {
  const [trigger, menu] = useMenu('Account', [[{ text: 'Sign out', run: () => signOut().catch(onError) }]]);

  async function signOut(): Promise<void> {
    location.assign((await api.signOut(signOutUrl!)).location);
  }

  if (signOutUrl === undefined) return name && <span className="user text">{name}</span>;
  return (
    <>
      <Button icon="user" {...trigger}>
        {name ?? 'Account'}
      </Button>
      {menu}
    </>
  );
}
