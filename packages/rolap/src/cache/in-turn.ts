/**
 * Makes a check run once at a time. A caller gets a run that begins after it called, and shares that run with all who
 * call before it begins.
 */
export function inTurn(check: () => Promise<void>): () => Promise<void> {
  let latest: Promise<unknown> = Promise.resolve();
  let waiting: Promise<void> | undefined;
  return () => {
    waiting ??= latest.then(() => {
      waiting = undefined;
      return check();
    });
    latest = waiting.catch(() => {});
    return waiting;
  };
}
