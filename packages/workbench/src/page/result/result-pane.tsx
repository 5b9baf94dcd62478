import { type ReactNode, useState } from 'react';
import type { CubeResponse } from '../../api/types.ts';
import type { Answer, AnswerRequest } from '../app/use-answer.ts';
import type { History } from '../app/use-history.ts';
import type { Theme } from '../app/use-theme.ts';
import { Button } from '../controls/button.tsx';
import { lazyPart } from '../controls/lazy-part.tsx';
import { Failure, Loading, Message } from '../controls/message.tsx';
import { Warnings } from '../controls/warnings.tsx';
import { type Facts, factsAt } from '../facts/facts-at.ts';
import type { Cursor } from '../grid/cursor.ts';
import { Grid } from '../grid/grid.tsx';
import { headingActions } from './heading-actions.ts';
import { StatusBar } from './status-bar.tsx';

const Charts = lazyPart(async () => (await import('../chart/charts.tsx')).Charts);

interface ResultPaneProps {
  readonly history: History;
  readonly cube: CubeResponse | undefined;
  readonly answer: AnswerRequest;
  readonly theme: Theme;
  readonly onShowFacts: (facts: Facts) => void;
  /** What stands at the end of the status bar. */
  readonly children: ReactNode;
}

export function ResultPane({ history, cube, answer, theme, onShowFacts, children }: ResultPaneProps): ReactNode {
  const { change, undo } = history;
  const [selection, setSelection] = useState<{ of: Answer; cell: Cursor | undefined }>();
  const { view, status, value, error } = answer;
  const isLoading = status === 'loading';
  const selected = view.display === 'table' && selection?.of === value ? selection?.cell : undefined;

  const undoButton = undo && (
    <Button look="outlined" icon="undo" onClick={undo}>
      Undo the last change
    </Button>
  );
  const retryButton = (
    <Button look="outlined" icon="play" onClick={answer.retry}>
      Run again
    </Button>
  );

  function content(): ReactNode {
    if (error) {
      return (
        <Failure title="The query failed" error={error}>
          {undoButton}
          {!error.code.startsWith('MDX_') && retryButton}
        </Failure>
      );
    }
    if (status === 'cancelled') {
      return (
        <Message icon="close" title="The query was cancelled">
          {undoButton}
          {retryButton}
        </Message>
      );
    }
    if (status === 'idle' && cube) {
      return (
        <Message
          icon="measures"
          title="Choose a measure"
          text="Click one in the list of fields, or drag it to Measures."
        />
      );
    }
    if (value === undefined) return isLoading ? undefined : <Loading />;
    if (value.result.cells.length === 0) {
      return (
        <Message icon="filters" title="Nothing to show" text="No data matches these fields and filters.">
          {undoButton}
        </Message>
      );
    }
    if (view.display !== 'table') {
      return <Charts answer={value} cube={cube} kind={view.display} theme={theme} />;
    }
    return (
      <Grid
        pivot={value.pivot}
        {...headingActions(view, cube, change)}
        onSelect={(cell) => setSelection({ of: value, cell })}
        onOpen={(cell) => onShowFacts(factsAt(value, cell))}
      />
    );
  }

  return (
    <>
      {!error && status !== 'cancelled' && <Warnings warnings={value?.result.warnings} />}
      <section className="result" aria-label="Result" aria-busy={isLoading || (status === 'idle' && !cube)}>
        <div className="content">{content()}</div>
        {isLoading && (
          <div className="running" role="status">
            <span className="spinner" />
            Running the query…
            <Button look="outlined" onClick={answer.cancel}>
              Cancel
            </Button>
          </div>
        )}
      </section>
      <StatusBar answer={value} selected={selected} isTable={view.display === 'table'} onShowFacts={onShowFacts}>
        {children}
      </StatusBar>
    </>
  );
}
