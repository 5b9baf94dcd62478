import { Component, type ReactNode } from 'react';
import type { JsonError } from '../../api/types.ts';
import { errorOf } from '../api/client.ts';
import { Button } from './button.tsx';
import { Failure } from './message.tsx';

interface BoundaryState {
  readonly error?: JsonError;
}

/** Stands in for a part of the page that threw, so that the rest goes on. */
export class Boundary extends Component<{ readonly children: ReactNode }, BoundaryState> {
  override state: BoundaryState = {};

  static getDerivedStateFromError(thrown: unknown): BoundaryState {
    return { error: errorOf(thrown) };
  }

  override render(): ReactNode {
    if (this.state.error === undefined) return this.props.children;
    return (
      <Failure title="This part of the page failed" error={this.state.error}>
        <Button look="outlined" onClick={() => location.reload()}>
          Reload
        </Button>
      </Failure>
    );
  }
}
