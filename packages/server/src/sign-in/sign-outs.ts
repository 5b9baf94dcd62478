/** A session is its cookie, so a copy of that would outlive a sign-out. These are the sessions that were ended early. */
export interface SignOuts {
  /** `expiresAt` is in seconds, as in a token. */
  signOut(session: string, expiresAt: number): Promise<void>;
  isSignedOut(session: string): Promise<boolean>;
}

export function createSignOuts(): SignOuts {
  const ended = new Map<string, number>();
  return {
    async signOut(session, expiresAt) {
      for (const [each, time] of ended) if (time * 1000 < Date.now()) ended.delete(each);
      ended.set(session, expiresAt);
    },
    isSignedOut: async (session) => ended.has(session),
  };
}
