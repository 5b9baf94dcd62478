import { useEffect, useEffectEvent, useRef, useState } from 'react';
import type { JsonError } from '../../api/types.ts';
import { errorOf } from './client.ts';
import { useConnection } from './connection.ts';
import { UNREACHABLE } from './transport.ts';

export interface RequestState<T> {
  readonly status: 'idle' | 'loading' | 'done' | 'failed' | 'cancelled';
  /** The latest answer, which stays while the next one loads. */
  readonly value: T | undefined;
  readonly error: JsonError | undefined;
  cancel(): void;
  retry(): void;
}

interface Outcome<T> {
  readonly run?: string;
  readonly status: RequestState<T>['status'];
  readonly value?: T | undefined;
  readonly error?: JsonError;
}

/**
 * Loads whenever `key` changes, and aborts the load before. With no key it is idle. A load that did not reach the server
 * is tried again when that is back, but only once, since it may be what brought the server down.
 */
export function useRequest<T>(key: string | undefined, load: (signal: AbortSignal) => Promise<T>): RequestState<T> {
  const [attempt, setAttempt] = useState(0);
  const [outcome, setOutcome] = useState<Outcome<T>>({ status: 'idle' });
  const controller = useRef<AbortController>(undefined);
  const start = useEffectEvent(load);
  const run = key === undefined ? undefined : `${attempt} ${key}`;

  useEffect(() => {
    setOutcome(({ value }) => ({ status: 'idle', value: run === undefined ? undefined : value }));
    if (run === undefined) return undefined;
    const own = new AbortController();
    controller.current = own;
    start(own.signal).then(
      (value) => own.signal.aborted || setOutcome({ run, status: 'done', value }),
      (thrown) => own.signal.aborted || setOutcome({ run, status: 'failed', error: errorOf(thrown) }),
    );
    return () => own.abort();
  }, [run]);

  const isSettled = outcome.run === run;
  const isServerBack = useConnection() === 'open' && isSettled && outcome.error?.code === UNREACHABLE.code;
  const [retriedKey, setRetriedKey] = useState<string>();
  if (isServerBack && retriedKey !== key) {
    setRetriedKey(key);
    setAttempt(attempt + 1);
  }
  if (isSettled && outcome.status === 'done' && retriedKey !== undefined) setRetriedKey(undefined);

  const pending = run === undefined ? 'idle' : 'loading';
  return {
    status: isSettled ? outcome.status : pending,
    value: run === undefined ? undefined : outcome.value,
    error: isSettled ? outcome.error : undefined,
    cancel: () => {
      controller.current?.abort();
      setOutcome({ run, status: 'cancelled' });
    },
    retry: () => setAttempt(attempt + 1),
  };
}
