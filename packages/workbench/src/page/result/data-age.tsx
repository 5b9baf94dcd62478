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
  const age = status && ageOf(status);

  async function refresh(): Promise<void> {
    if (isRefreshing) return;
    setRefreshing(true);
    await onRefresh().finally(() => setRefreshing(false));
  }

  return (
    <span className="data-age">
      {age && (
        <span className="text">
          {age.words} <Moment at={age.at} />
        </span>
      )}
      <Button
        icon="refresh"
        title={
          mayRefresh
            ? 'Drop what the server has cached of this cube, and ask again.'
            : 'Ask again. The server may answer from its cache.'
        }
        aria-disabled={isRefreshing}
        onClick={refresh}
      >
        Refresh
      </Button>
    </span>
  );
}

/** An answer from a local copy is as old as the copy, however lately the cache was dropped. */
function ageOf({ age, refreshedAt, dataLoadedAt }: JsonStatus): { words: string; at: string } {
  if (age) return { words: age.readFrom === 'copy' ? 'Local copy of' : 'Data as of', at: age.asOf };
  return refreshedAt ? { words: 'Refreshed', at: refreshedAt } : { words: 'Data loaded', at: dataLoadedAt };
}
