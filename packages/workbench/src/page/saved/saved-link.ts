import { api, errorOf } from '../api/client.ts';
import { openLink } from '../view/link.ts';
import { viewFromJson } from '../view/stored.ts';
import type { View } from '../view/view.ts';

const SAVED = '#saved.';

export interface OpenView {
  readonly view: View;
  /** Of the saved view that it is, or that it began as. */
  readonly savedId?: string | undefined;
}

/** Unlike a link that holds a view, this one follows later saves. */
export function linkToSaved(id: string): string {
  return SAVED + id;
}

/** Opens a link of either kind. */
export async function openFragment(fragment: string): Promise<OpenView | { readonly problem: string }> {
  if (!fragment.startsWith(SAVED)) return openLink(fragment);
  const savedId = fragment.slice(SAVED.length);
  try {
    return { ...viewFromJson((await api.view(savedId)).view), savedId };
  } catch (thrown) {
    return { problem: errorOf(thrown).message };
  }
}
