import { type ReactNode, useState } from 'react';
import type { JsonSavedView } from '../../api/types.ts';
import { Button } from '../controls/button.tsx';
import { CopyLink } from '../controls/copy-link.tsx';
import { useMenu } from '../controls/menu.tsx';
import { Moment } from '../controls/moment.tsx';
import { Question } from '../controls/question.tsx';
import { linkToSaved } from './saved-link.ts';
import { SHARING_TEXTS, type Sharing, sharingsFor } from './sharings.ts';

interface SavedRowProps {
  readonly saved: JsonSavedView;
  readonly cubeCaption: string;
  readonly mayPublish: boolean;
  readonly onOpen: () => void;
  readonly onChange: (changes: { name?: string; sharing?: Sharing }) => void;
  readonly onDelete: () => void;
}

export function SavedRow({ saved, cubeCaption, mayPublish, onOpen, onChange, onDelete }: SavedRowProps): ReactNode {
  const { id, name, sharing, savedAt, ownerName, isOwn } = saved;
  const [question, setQuestion] = useState<'rename' | 'delete'>();
  const [trigger, menu] = useMenu(name, [
    sharingsFor(mayPublish).map((each) => ({
      text: SHARING_TEXTS[each],
      isChecked: each === sharing,
      run: () => onChange({ sharing: each }),
    })),
    [
      { text: 'Rename…', run: () => setQuestion('rename') },
      { text: 'Delete…', run: () => setQuestion('delete') },
    ],
  ]);

  return (
    <li>
      <button type="button" className="saved-name" onClick={onOpen}>
        <span className="text">{name}</span>{' '}
        <span className="note">
          {cubeCaption} · {isOwn ? SHARING_TEXTS[sharing] : (ownerName ?? 'Shared')} · <Moment at={savedAt} />
        </span>
      </button>
      {sharing !== 'private' && <CopyLink fragment={linkToSaved(id)} label={`Copy the link to ${name}`} />}
      {isOwn && <Button icon="more" label={`Change ${name}`} {...trigger} />}
      {menu}
      {question === 'rename' && (
        <Question
          action="Rename"
          onClose={() => setQuestion(undefined)}
          onAgree={(form) => onChange({ name: String(form.get('name')) })}
        >
          <label>
            New name
            <input type="text" name="name" required pattern=".*\S.*" maxLength={200} defaultValue={name} />
          </label>
        </Question>
      )}
      {question === 'delete' && (
        <Question action="Delete" onClose={() => setQuestion(undefined)} onAgree={onDelete}>
          <p>
            Delete “{name}” for good?{sharing !== 'private' && ' Its link will stop working.'}
          </p>
        </Question>
      )}
    </li>
  );
}
