import { type ReactNode, useState } from 'react';
import type { JsonStatus } from '../../api/types.ts';
import { useConnection } from '../api/connection.ts';
import { Banner } from '../controls/banner.tsx';
import { count } from '../controls/count.ts';
import { Moment } from '../controls/moment.tsx';
import type { Freshness } from './use-freshness.ts';

/** Stands for what could quote something that the user's role hides. */
const IN_THE_LOG = 'Whoever runs the server has the details in its log.';

interface ServerNoticesProps extends Freshness {
  /** Asks for the result again. */
  readonly onUpdate: () => void;
}

/** Says why the numbers on the screen may not be those of today's data. */
export function ServerNotices({ status, hasChanged, onUpdate }: ServerNoticesProps): ReactNode {
  const connection = useConnection();
  return (
    <>
      {connection === 'unreachable' && <Banner isWarning>The server does not answer. The page keeps trying.</Banner>}
      {connection === 'signed-out' && (
        <Banner isWarning action={{ text: 'Sign in again', run: () => location.reload() }}>
          You are no longer signed in. You will come back to this view.
        </Banner>
      )}
      {status?.failure && <ReloadFailure {...status.failure} />}
      {status?.localCopy?.failure && <CopyFailure {...status.localCopy.failure} />}
      {status?.doubts && <Doubts key={JSON.stringify(status.doubts)} {...status.doubts} />}
      {hasChanged && connection === 'open' && (
        <Banner action={{ text: 'Update', run: onUpdate }}>The data may have changed since this result.</Banner>
      )}
    </>
  );
}

function ReloadFailure({ since, reason }: NonNullable<JsonStatus['failure']>): ReactNode {
  return (
    <Banner isWarning>
      The server’s files have failed to load since <Moment at={since} />, so these numbers are from older ones.
      <p className="detail">{reason ?? IN_THE_LOG}</p>
    </Banner>
  );
}

function CopyFailure({ at, reason }: { readonly at: string; readonly reason?: string | undefined }): ReactNode {
  return (
    <Banner isWarning>
      The server failed to bring its local copy of the data up to date (<Moment at={at} />
      ).
      <p className="detail">{reason ?? IN_THE_LOG}</p>
    </Banner>
  );
}

function Doubts({ count: amount, texts }: NonNullable<JsonStatus['doubts']>): ReactNode {
  const [isDismissed, setDismissed] = useState(false);
  if (isDismissed) return undefined;
  return (
    <Banner isWarning onDismiss={() => setDismissed(true)}>
      The server has {count(amount, 'doubt')} about how it read the data files, so some numbers may be wrong.
      {(texts ?? [IN_THE_LOG]).map((text) => (
        <p key={text} className="detail">
          {text}
        </p>
      ))}
    </Banner>
  );
}
