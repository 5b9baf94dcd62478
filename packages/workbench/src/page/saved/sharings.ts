import type { JsonSavedView } from '../../api/types.ts';

export type Sharing = JsonSavedView['sharing'];

export const SHARING_TEXTS: Readonly<Record<Sharing, string>> = {
  private: 'Only me',
  link: 'Anyone with the link',
  everyone: 'Everyone, in their lists',
};

export function sharingsFor(mayPublish: boolean): Sharing[] {
  return mayPublish ? ['private', 'link', 'everyone'] : ['private', 'link'];
}
