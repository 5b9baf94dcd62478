import type { JsonSavedView } from '../../api/types.ts';
import { api } from '../api/client.ts';
import { useRequest } from '../api/use-request.ts';
import { linkTo } from '../view/link.ts';
import { viewFromJson, viewToJson } from '../view/stored.ts';
import type { OpenView } from './saved-link.ts';

export interface Saved {
  /** The saved view that the one on the screen began as, unless that is gone. */
  readonly origin: JsonSavedView | undefined;
  readonly isEdited: boolean;
  /** To be called when the saved view may have changed. */
  readonly reread: () => void;
}

export function useSaved({ view, savedId }: OpenView): Saved {
  const { value, retry } = useRequest(savedId, (signal) => api.view(savedId!, signal));
  const origin = value?.id === savedId ? value : undefined;
  const isEdited = origin !== undefined && normalForm(origin.view) !== normalForm(viewToJson(view));
  return { origin, isEdited, reread: retry };
}

/** The same view may be written in several versions, and with its keys in any order. */
function normalForm(json: unknown): string | undefined {
  const read = viewFromJson(json);
  return 'view' in read ? linkTo(read.view) : undefined;
}
