/** Thrown to end the attempt to recognise or to read one table. The reason is shown by `explain` and `list`. */
export class Unfit {
  constructor(readonly reason: string) {}
}

/** What `work` gives, or why it gave up. */
export function attempt<T>(work: () => T): T | Unfit {
  try {
    return work();
  } catch (error) {
    if (error instanceof Unfit) return error;
    throw error;
  }
}
