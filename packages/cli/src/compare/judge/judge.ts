import type { Answer } from '../answers/answer.ts';
import { compareCells, type Judging } from './compare-cells.ts';
import { compareRows } from './compare-rows.ts';
import { type Difference, gravestFirst, type Outcome } from './outcomes.ts';

export interface Verdict {
  readonly outcome: Outcome;
  /** The first of each kind, the gravest first. */
  readonly differences: readonly Difference[];
}

export async function judge(before: Answer, after: Answer, judging: Judging): Promise<Verdict> {
  const differences = gravestFirst(await differencesOf(before, after, judging));
  return { outcome: differences[0]?.outcome ?? 'same', differences };
}

async function differencesOf(before: Answer, after: Answer, judging: Judging): Promise<Difference[]> {
  if (before.kind === 'cells' && after.kind === 'cells') return compareCells(before, after, judging);
  if (before.kind === 'rows' && after.kind === 'rows') return compareRows(before, after, judging.tolerance);
  return [{ outcome: outcomeOf(before, after), at: 'the whole query', before: summary(before), after: summary(after) }];
}

function outcomeOf(before: Answer, after: Answer): Outcome {
  const kinds = [before.kind, after.kind];
  if (kinds.includes('unasked')) return 'not-compared';
  if (kinds.includes('timed-out')) return 'timed-out';
  if (!kinds.includes('refused')) return 'values';
  // Some mistakes fail Mondrian's whole query, and here only the cells that have them.
  const failsHere = after.kind === 'refused' || firstError(after) !== undefined;
  return before.kind === 'refused' && failsHere ? 'both-refuse' : 'refused';
}

function summary(answer: Answer): string {
  switch (answer.kind) {
    case 'cells': {
      const error = firstError(answer);
      return error === undefined ? 'an answer' : `an answer with a failed cell: ${error}`;
    }
    case 'rows':
      return 'rows';
    case 'timed-out':
      return `no answer in ${answer.seconds} s`;
    case 'refused':
    case 'unasked':
      return answer.message;
  }
}

function firstError(answer: Answer): string | undefined {
  return answer.kind === 'cells'
    ? Object.values(answer.cells).find(({ error }) => error !== undefined)?.error
    : undefined;
}
