import type { ReactNode } from 'react';
import { Button } from './button.tsx';
import { classes } from './classes.ts';

interface BannerProps {
  readonly isWarning?: boolean;
  readonly action?: { readonly text: string; readonly run: () => void } | undefined;
  readonly onDismiss?: (() => void) | undefined;
  readonly children: ReactNode;
}

/** A line across the top of the view. */
export function Banner({ isWarning, action, onDismiss, children }: BannerProps): ReactNode {
  return (
    <div className={classes('banner', { warning: isWarning })} role={isWarning ? 'alert' : 'status'}>
      <div className="banner-text">{children}</div>
      {action && (
        <Button look="outlined" onClick={action.run}>
          {action.text}
        </Button>
      )}
      {onDismiss && <Button icon="close" label="Dismiss" onClick={onDismiss} />}
    </div>
  );
}
