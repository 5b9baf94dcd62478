import { useMemo } from 'react';
import type { CubeResponse, QueryResponse } from '../../api/types.ts';
import { api } from '../api/client.ts';
import { type RequestState, useRequest } from '../api/use-request.ts';
import { type Pivot, pivotOf } from '../table/pivot.ts';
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

export interface AnswerRequest extends RequestState<Answer> {
  /** The statement that is being asked. `value` may still be the answer to the one before. */
  readonly mdx: string | undefined;
}

export function useAnswer(view: View, cube: CubeResponse | undefined, { user, store }: Offer): AnswerRequest {
  const mdx = useMemo(() => (cube ? toMdx(view, cube) : view.mdx), [view, cube]);
  const { catalog } = view;
  const key =
    mdx === undefined
      ? undefined
      : JSON.stringify([store.edition, catalog, mdx, edgesOf(view), view.mdx === undefined]);
  const request = useRequest(key, async (signal): Promise<Answer> => {
    const start = performance.now();
    const statement = { catalog, mdx: mdx! };
    const result = await api.query({ ...statement, explain: user.maySeeSql }, signal);
    return { ...statement, result, milliseconds: performance.now() - start, pivot: pivotOf(result, view) };
  });
  return { ...request, mdx };
}
