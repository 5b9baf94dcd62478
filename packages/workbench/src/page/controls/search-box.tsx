import type { ReactNode } from 'react';
import { Icon } from './icon.tsx';

interface SearchBoxProps {
  readonly label: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
}

/** The down arrow leads to the tree that follows it. */
export function SearchBox({ label, value, onChange }: SearchBoxProps): ReactNode {
  return (
    <label className="search">
      <Icon name="search" />
      <input
        type="search"
        aria-label={label}
        placeholder={label}
        spellCheck={false}
        value={value}
        onChange={(event) => onChange(event.target.value)}
        onKeyDown={(event) => {
          if (event.key !== 'ArrowDown') return;
          event.preventDefault();
          event.currentTarget.closest('label')?.parentElement?.querySelector<HTMLElement>('[role=tree]')?.focus();
        }}
      />
    </label>
  );
}
