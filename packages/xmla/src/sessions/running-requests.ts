/** The requests that each session has running in this process, for Cancel. */
export class RunningRequests {
  private readonly bySession = new Map<string, Set<AbortController>>();

  add(sessionId: string, controller: AbortController): void {
    this.bySession.set(sessionId, (this.bySession.get(sessionId) ?? new Set()).add(controller));
  }

  remove(sessionId: string, controller: AbortController): void {
    const running = this.bySession.get(sessionId);
    running?.delete(controller);
    if (running?.size === 0) this.bySession.delete(sessionId);
  }

  cancel(sessionId: string, except: AbortController): void {
    for (const controller of this.bySession.get(sessionId) ?? []) {
      if (controller !== except) controller.abort();
    }
  }
}
