import type { ReactNode } from 'react';
import { Icon, type IconName } from '../controls/icon.tsx';
import { type MenuGroups, useMenu } from '../controls/menu.tsx';
import type { Item } from '../view/place.ts';
import { type Drag, draggable } from './drag.ts';

interface ChipProps {
  readonly item: Item;
  readonly drag: Drag;
  readonly text: string;
  readonly detail?: string | undefined;
  readonly badge?: IconName | undefined;
  /** What a click opens: a menu, or something of the caller's. */
  readonly opens: MenuGroups | (() => void);
  readonly onRemove: (() => void) | undefined;
}

export function Chip({ item, drag, text, detail, badge, opens, onRemove }: ChipProps): ReactNode {
  const [trigger, menu] = useMenu(text, typeof opens === 'function' ? [] : opens);
  return (
    <>
      <div className={`chip ${'measure' in item ? 'measure' : 'dimension'}`} {...draggable(drag, item)}>
        <button
          type="button"
          title={detail}
          {...(typeof opens === 'function' ? { onClick: opens } : trigger)}
          onKeyDown={({ key }) => (key === 'Delete' || key === 'Backspace') && onRemove?.()}
        >
          <span className="text">{text}</span> {detail && <span className="note">{detail}</span>}
          {badge && <Icon name={badge} />}
          <Icon name="chevron" />
        </button>
        {onRemove && (
          <button type="button" aria-label={`Remove ${text}`} title="Remove" onClick={onRemove}>
            <Icon name="close" />
          </button>
        )}
      </div>
      {menu}
    </>
  );
}
