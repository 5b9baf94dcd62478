import type { SessionKey } from './session-store.ts';

/** The requests that each session has running in this handler, for Cancel. */
export class RunningRequests {
  private readonly sessionOf = new Map<AbortController, SessionKey>();

  add(key: SessionKey, controller: AbortController): void {
    this.sessionOf.set(controller, key);
  }

  remove(controller: AbortController): void {
    this.sessionOf.delete(controller);
  }

  cancel({ id, owner }: SessionKey): void {
    for (const [controller, key] of this.sessionOf) {
      if (key.id === id && key.owner === owner) controller.abort();
    }
  }
}
