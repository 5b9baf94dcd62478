import { randomUUID } from 'node:crypto';

/** Names a session. The id alone opens nothing. */
export interface SessionKey {
  readonly id: string;
  readonly owner: string;
}

/** Keeps sessions. All that goes in and out is JSON, so a store in one process can serve handlers in others. */
export interface SessionStore {
  /** Gives the new session's id. */
  begin(owner: string): Promise<string>;
  /** The session's state, which starts as `''`; null when it has ended, has expired or is another's. Keeps it alive. */
  read(key: SessionKey): Promise<string | null>;
  write(key: SessionKey, state: string): Promise<void>;
  end(key: SessionKey): Promise<void>;
}

export interface SessionStoreOptions {
  /** Past this, the user who has the most loses the one that has been idle longest. 1,000 by default. */
  readonly maxSessions?: number | undefined;
  /** The seconds after which an unused session ends. 3,600 by default. */
  readonly idleTimeout?: number | undefined;
}

interface Session {
  readonly owner: string;
  state: string;
  usedAt: number;
}

/** A store in memory. */
export function createSessionStore({ maxSessions = 1000, idleTimeout = 3600 }: SessionStoreOptions = {}): SessionStore {
  /** In the order of their last use. */
  const sessions = new Map<string, Session>();

  function dropExpired(): void {
    const oldest = Date.now() - idleTimeout * 1000;
    for (const [id, { usedAt }] of sessions) {
      if (usedAt > oldest) return;
      sessions.delete(id);
    }
  }

  function find({ id, owner }: SessionKey): Session | undefined {
    dropExpired();
    const session = sessions.get(id);
    return session?.owner === owner ? session : undefined;
  }

  return {
    async begin(owner) {
      dropExpired();
      if (sessions.size >= maxSessions) sessions.delete(idlestOfGreediest(sessions));
      const id = randomUUID().toUpperCase();
      sessions.set(id, { owner, state: '', usedAt: Date.now() });
      return id;
    },
    async read(key) {
      const session = find(key);
      if (session === undefined) return null;
      session.usedAt = Date.now();
      sessions.delete(key.id);
      sessions.set(key.id, session);
      return session.state;
    },
    async write(key, state) {
      const session = find(key);
      if (session !== undefined) session.state = state;
    },
    async end(key) {
      if (find(key) !== undefined) sessions.delete(key.id);
    },
  };
}

/** So a client that never ends its sessions costs its own user, and no other. */
function idlestOfGreediest(sessions: ReadonlyMap<string, Session>): string {
  const owners = new Map<string, { idlest: string; count: number }>();
  let greediest = { idlest: '', count: 0 };
  for (const [id, { owner }] of sessions) {
    const held = owners.get(owner) ?? { idlest: id, count: 0 };
    owners.set(owner, held);
    held.count++;
    if (held.count > greediest.count) greediest = held;
  }
  return greediest.idlest;
}
