import { useMemo } from 'react';
import type { CubeResponse, QueryResponse } from '../../api/types.ts';
import { api, errorOf } from '../api/client.ts';
import { type RequestState, useRequest } from '../api/use-request.ts';
import { type Pivot, pivotOf } from '../table/pivot.ts';
import { unevenTotalsIn } from '../table/uneven-totals.ts';
import { askView } from '../view/ask-view.ts';
import { doubtsAbout } from '../view/doubts.ts';
import { type Findings, type Mended, mended } from '../view/mend.ts';
import { edgesOf, toMdx } from '../view/to-mdx.ts';
import type { View } from '../view/view.ts';
import type { Offer } from './offer.ts';

export interface Answer {
  readonly catalog: string;
  readonly mdx: string;
  readonly result: QueryResponse;
  readonly pivot: Pivot;
  readonly milliseconds: number;
}

/** Its `view` is as much of the one that was asked as this user can have. That is the one to show, and to change. */
export interface AnswerRequest extends RequestState<Answer>, Mended {
  /** The statement that is being asked. `value` may still be the answer to the one before. */
  readonly mdx: string | undefined;
}

interface Outcome {
  readonly findings: Findings;
  readonly notes: readonly string[];
  /** Absent if no measure was left to ask for. */
  readonly answer?: Answer;
}

export function useAnswer(asked: View, cube: CubeResponse | undefined, { user, store }: Offer): AnswerRequest {
  const { catalog } = asked;
  const first = useMemo(() => prepared(asked, cube), [asked, cube]);
  const question = first.mdx ?? first.mistake;
  const key =
    question && JSON.stringify([store.edition, catalog, question, edgesOf(first.view), asked.mdx === undefined]);

  const request = useRequest(key, async (signal): Promise<Outcome> => {
    const start = performance.now();
    const query = (mdx: string): Promise<QueryResponse> => api.query({ catalog, mdx, explain: user.maySeeSql }, signal);
    const { findings, answer } = cube
      ? await askView(asked, cube, { query, find: (names) => api.find({ catalog, cube: asked.cube, names }, signal) })
      : { findings: {}, answer: { mdx: asked.mdx!, result: await query(asked.mdx!) } };
    if (answer === undefined) return { findings, notes: [] };

    const milliseconds = performance.now() - start;
    const view = cube ? mended(asked, cube, findings).view : asked;
    // A written statement does not wait for its cube, which knows the default measure.
    const pivot = pivotOf(answer.result, view, cube ?? (await store.get(asked).catch(() => undefined)));
    const notes = cube ? unevenTotalsIn(pivot, view, cube) : [];
    return { findings, notes, answer: { ...answer, catalog, milliseconds, pivot } };
  });

  const outcome = request.status === 'done' ? request.value : undefined;
  const { view, notes, mdx } = useMemo(
    () => (outcome ? prepared(asked, cube, outcome.findings) : first),
    [asked, cube, outcome, first],
  );
  const status = outcome && !outcome.answer ? 'idle' : request.status;
  return { ...request, status, value: request.value?.answer, view, notes: [...notes, ...(outcome?.notes ?? [])], mdx };
}

/** A view that has no statement is still asked, so that its mistake is shown as any failure is. */
function prepared(
  asked: View,
  cube: CubeResponse | undefined,
  findings?: Findings,
): Mended & { mdx?: string; mistake?: string } {
  if (cube === undefined) return { view: asked, notes: [], mdx: asked.mdx };
  const { view, notes } = mended(asked, cube, findings);
  try {
    return { view, notes: [...notes, ...doubtsAbout(view, cube)], mdx: toMdx(view, cube) };
  } catch (error) {
    return { view, notes, mistake: errorOf(error).message };
  }
}
