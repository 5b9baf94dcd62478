import type { ReactNode } from 'react';
import type { Answer } from '../app/use-answer.ts';
import { Button } from '../controls/button.tsx';
import { count, duration } from '../controls/count.ts';
import { type Facts, factsAt } from '../facts/facts-at.ts';
import type { Cursor } from '../grid/cursor.ts';

interface StatusBarProps {
  readonly answer: Answer | undefined;
  readonly selected: Cursor | undefined;
  readonly isTable: boolean;
  readonly onShowFacts: (facts: Facts) => void;
  /** What stands at its end. */
  readonly children: ReactNode;
}

export function StatusBar({ answer, selected, isTable, onShowFacts, children }: StatusBarProps): ReactNode {
  if (answer === undefined) return undefined;
  const { rows, columns } = answer.pivot;
  const facts = selected && factsAt(answer, selected);
  return (
    <footer className="status">
      <span role="status">
        {count(rows.positions.length, 'row')} × {count(columns.positions.length, 'column')}
        <span className="duration"> · {duration(answer.milliseconds)}</span>
      </span>
      <span className="text">{sliceOf(answer.result)}</span>
      <span className="spacer" />
      {facts && (
        <span className="selection">
          <span className="text">{facts.subject}</span>
          <Button icon="rows" onClick={() => onShowFacts(facts)}>
            Show rows
          </Button>
        </span>
      )}
      {!facts && isTable && answer.result.cells.length > 0 && (
        <span className="text tip">Double-click a cell for the rows behind it</span>
      )}
      {children}
    </footer>
  );
}

/** A written statement may name its measure only in the WHERE clause, and then no heading shows it. */
function sliceOf({ slicer: { tuples }, members }: Answer['result']): string {
  return tuples.length === 1 ? tuples[0]!.map((index) => ` · ${members[index]!.caption}`).join('') : '';
}
