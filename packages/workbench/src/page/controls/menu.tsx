import { Fragment, type KeyboardEvent, type ReactNode, useState } from 'react';
import { Dialog } from './dialog.tsx';
import { Icon, type IconName } from './icon.tsx';

export interface MenuItem {
  readonly text: string;
  readonly icon?: IconName;
  readonly isChecked?: boolean;
  readonly run: (anchor: Element) => void;
}

/** Groups of items. Items that are false, and groups that are then empty, are left out. */
export type MenuGroups = readonly (readonly (MenuItem | false)[])[];

interface MenuTrigger {
  readonly 'aria-haspopup': 'menu';
  readonly onClick: (event: { currentTarget: Element }) => void;
}

/** The properties for a button that opens a menu, and the menu to render beside it. */
export function useMenu(label: string, groups: MenuGroups): [MenuTrigger, ReactNode] {
  const [anchor, setAnchor] = useState<Element>();
  const shown = groups.map((group) => group.filter((item) => item !== false)).filter((group) => group.length > 0);
  const menu = anchor && (
    <Dialog label={label} className="menu" anchor={anchor} onClose={() => setAnchor(undefined)}>
      <div role="menu" aria-label={label} onKeyDown={moveFocus}>
        {shown.map((group, index) => (
          <Fragment key={group[0]!.text}>
            {index > 0 && <hr />}
            {group.map(({ text, icon, isChecked, run }) => (
              <button
                key={text}
                type="button"
                {...(isChecked === undefined
                  ? { role: 'menuitem' }
                  : { role: 'menuitemradio', 'aria-checked': isChecked })}
                onClick={() => {
                  setAnchor(undefined);
                  run(anchor);
                }}
              >
                {isChecked || icon ? <Icon name={icon ?? 'check'} /> : <span className="icon" />}
                {text}
              </button>
            ))}
          </Fragment>
        ))}
      </div>
    </Dialog>
  );
  return [{ 'aria-haspopup': 'menu', onClick: (event) => setAnchor(event.currentTarget) }, menu];
}

function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const items = [...event.currentTarget.querySelectorAll('button')];
  const at = items.indexOf(event.target as HTMLButtonElement);
  const to = { ArrowDown: (at + 1) % items.length, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
  if (to === undefined) return;
  event.preventDefault();
  items.at(to)?.focus();
}
