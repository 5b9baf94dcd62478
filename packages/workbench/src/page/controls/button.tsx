import type { ComponentProps, ReactNode } from 'react';
import { classes } from './classes.ts';
import { Icon, type IconName } from './icon.tsx';

interface ButtonProps extends ComponentProps<'button'> {
  readonly icon?: IconName;
  /** Names a button that shows only its icon. */
  readonly label?: string;
  readonly look?: 'quiet' | 'outlined' | 'primary';
}

export function Button({ icon, label, look = 'quiet', children, ...rest }: ButtonProps): ReactNode {
  return (
    <button
      type="button"
      className={classes(`button ${look}`, { square: !children })}
      aria-label={label}
      title={label}
      {...rest}
    >
      {icon && <Icon name={icon} />}
      {children && <span>{children}</span>}
    </button>
  );
}
