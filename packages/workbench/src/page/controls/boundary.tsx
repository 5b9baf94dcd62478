import { Component, type ReactNode, Suspense } from 'react';
import type { JsonError } from '../../api/types.ts';
import { errorOf } from '../api/client.ts';
import { Button } from './button.tsx';
import { Failure, Loading } from './message.tsx';

interface BoundaryState {
  readonly error?: JsonError;
}

/** Stands in for a part of the page while its code loads, or if that fails, as it does once the server is upgraded. */
export class Boundary extends Component<{ readonly children: ReactNode }, BoundaryState> {
  override state: BoundaryState = {};

  static getDerivedStateFromError(thrown: unknown): BoundaryState {
    return { error: errorOf(thrown) };
  }

  override render(): ReactNode {
    if (this.state.error === undefined) return <Suspense fallback={<Loading />}>{this.props.children}</Suspense>;
    return (
      <Failure title="This part of the page failed" error={this.state.error}>
        <Button look="outlined" onClick={() => location.reload()}>
          Reload
        </Button>
      </Failure>
    );
  }
}
