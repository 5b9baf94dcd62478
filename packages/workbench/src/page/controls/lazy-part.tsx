import type { ComponentType, ReactNode } from 'react';
import { codeLoader } from '../api/load-code.ts';
import { useRequest } from '../api/use-request.ts';
import { Boundary } from './boundary.tsx';
import { Button } from './button.tsx';
import { Failure, Loading } from './message.tsx';

/** A component whose code is fetched when it is first shown. Unlike React's `lazy`, it can try again. */
export function lazyPart<Props extends object>(importPart: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  const load = codeLoader(importPart);
  return function LazyPart(props: Props): ReactNode {
    const { value: Part, error, retry } = useRequest('code', load);
    if (Part) {
      return (
        <Boundary>
          <Part {...props} />
        </Boundary>
      );
    }
    if (error === undefined) return <Loading />;
    const isOutdated = error.code === 'PAGE_OUTDATED';
    return (
      <Failure title="This part of the page could not be loaded" error={error}>
        <Button look="outlined" onClick={isOutdated ? () => location.reload() : retry}>
          {isOutdated ? 'Reload' : 'Try again'}
        </Button>
      </Failure>
    );
  };
}
