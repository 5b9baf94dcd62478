import { useSyncExternalStore } from 'react';

/** What the latest call found. */
export type Connection = 'open' | 'unreachable' | 'signed-out';

let connection: Connection = 'open';
const listeners = new Set<() => void>();

export function setConnection(found: Connection): void {
  if (found === connection) return;
  connection = found;
  for (const listener of listeners) listener();
}

export function useConnection(): Connection {
  return useSyncExternalStore(subscribe, () => connection);
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}
