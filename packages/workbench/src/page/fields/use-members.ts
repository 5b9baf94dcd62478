import { useEffect, useState } from 'react';
import type { JsonError, MembersResponse } from '../../api/types.ts';
import { api, type CubeName, errorOf } from '../api/client.ts';
import { ancestorsOf, choiceOf, shortNameOf } from '../view/member-names.ts';
import type { Choice } from '../view/view.ts';

const PAGE_SIZE = 100;

export interface Candidate {
  readonly choice: Choice;
  /** What it is called under its parent. */
  readonly name: string;
  readonly isLeaf: boolean;
  /** The captions of its ancestors. */
  readonly path: string;
}

/** The children of a member, the top of the hierarchy, or the matches of a search, as far as they are read. */
export interface MemberList {
  readonly candidates: readonly Candidate[];
  readonly hasMore: boolean;
  readonly isLoading: boolean;
  readonly error?: JsonError;
}

export interface ListName {
  readonly parent?: string | undefined;
  readonly search?: string | undefined;
}

export interface Members {
  list(name: ListName): MemberList | undefined;
  /** Reads the list's next page. */
  load(name: ListName): void;
}

export function useMembers({ catalog, cube }: CubeName, hierarchy: string): Members {
  const [lists, setLists] = useState<ReadonlyMap<string, MemberList>>(new Map());
  const [controller] = useState(() => new AbortController());
  useEffect(() => () => controller.abort(), [controller]);

  function load(name: ListName): void {
    const key = JSON.stringify(name);
    const { candidates = [], isLoading } = lists.get(key) ?? {};
    if (isLoading) return;
    const update = (change: Partial<MemberList>): void =>
      setLists((now) => new Map(now).set(key, { candidates, hasMore: true, isLoading: false, ...change }));

    // A search has no fixed order to continue in, so it is asked again for more.
    const kept = name.search === undefined ? candidates : [];
    const page = { offset: kept.length, limit: candidates.length - kept.length + PAGE_SIZE };
    update({ isLoading: true });
    api.members({ catalog, cube, hierarchy, ...name, ...page }, controller.signal).then(
      (response) => update({ candidates: [...kept, ...candidatesOf(response)], hasMore: response.hasMore }),
      (thrown) => update({ error: errorOf(thrown) }),
    );
  }

  return { list: (name) => lists.get(JSON.stringify(name)), load };
}

function candidatesOf({ members, matches }: MembersResponse): Candidate[] {
  return matches.flatMap((index) => {
    const member = members[index]!;
    if (member.isAll) return [];
    const ancestors = ancestorsOf(index, members).flatMap((each) => (members[each]!.isAll ? [] : members[each]!));
    return {
      choice: choiceOf(index, members),
      name: shortNameOf(member),
      isLeaf: member.isLeaf,
      path: ancestors.map(shortNameOf).join(' › '),
    };
  });
}
