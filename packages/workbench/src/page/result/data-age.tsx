import { type ReactNode, useState } from 'react';
import type { JsonStatus } from '../../api/types.ts';
import { Button } from '../controls/button.tsx';
import { Moment } from '../controls/moment.tsx';

interface DataAgeProps {
  /** That of the answer on the screen. */
  readonly status: JsonStatus | undefined;
  /** Whether a refresh drops what the server has cached. */
  readonly mayRefresh: boolean;
  readonly onRefresh: () => Promise<void>;
}

export function DataAge({ status, mayRefresh, onRefresh }: DataAgeProps): ReactNode {
  const [isRefreshing, setRefreshing] = useState(false);

  async function refresh(): Promise<void> {
    if (isRefreshing) return;
    setRefreshing(true);
    await onRefresh().finally(() => setRefreshing(false));
  }

  return (
    <span className="data-age">
      {status && (
        <span className="text">
          {status.refreshedAt ? 'Refreshed' : 'Data loaded'} <Moment at={status.refreshedAt ?? status.dataLoadedAt} />
        </span>
      )}
      <Button
        icon="refresh"
        title={
          mayRefresh ? 'Read this cube from the database again' : 'Ask again. The server may answer from its cache.'
        }
        aria-disabled={isRefreshing}
        onClick={refresh}
      >
        Refresh
      </Button>
    </span>
  );
}
