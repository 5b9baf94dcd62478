import { type ReactNode, useState } from 'react';
import type { JsonSavedView } from '../../api/types.ts';
import { Button } from '../controls/button.tsx';
import { SHARING_TEXTS, type Sharing, sharingsFor } from './sharings.ts';

export interface Saving {
  readonly name: string;
  readonly sharing: Sharing;
  /** The user's own view of that name, if there is one. */
  readonly replaced: JsonSavedView | undefined;
}

interface SaveFormProps {
  readonly firstName: string;
  /** Undefined until they are read, since only they tell whether a name is taken. */
  readonly views: readonly JsonSavedView[] | undefined;
  readonly originId: string | undefined;
  readonly mayPublish: boolean;
  readonly isBusy: boolean;
  readonly onSave: (saving: Saving) => void;
}

/** A new name saves a new view, and the name of one of the user's own replaces that one. */
export function SaveForm({ firstName, views, originId, mayPublish, isBusy, onSave }: SaveFormProps): ReactNode {
  const [text, setText] = useState(firstName);
  const [chosen, setChosen] = useState<Sharing>();
  const name = text.trim();
  const namesakes = views?.filter((each) => each.isOwn && each.name === name) ?? [];
  const replaced = namesakes.find(({ id }) => id === originId) ?? namesakes[0];
  const offered = sharingsFor(mayPublish);
  const sharing = chosen ?? offered.findLast((each) => each === replaced?.sharing) ?? 'private';
  const isReady = name !== '' && views !== undefined && !isBusy;

  return (
    <form
      className="save-form"
      aria-label="Save this view"
      onSubmit={(event) => {
        event.preventDefault();
        if (isReady) onSave({ name, sharing, replaced });
      }}
    >
      <label>
        Save this view as
        <input type="text" maxLength={200} value={text} onChange={({ target }) => setText(target.value)} />
      </label>
      <label>
        Who may open it
        <select value={sharing} onChange={({ target }) => setChosen(target.value as Sharing)}>
          {offered.map((each) => (
            <option key={each} value={each}>
              {SHARING_TEXTS[each]}
            </option>
          ))}
        </select>
      </label>
      <Button type="submit" look="primary" disabled={!isReady}>
        {replaced ? 'Replace' : 'Save'}
      </Button>
      {sharing !== 'private' && (
        <p className="hint">They see its name, fields and filters. Its numbers are those that their own role allows.</p>
      )}
    </form>
  );
}
