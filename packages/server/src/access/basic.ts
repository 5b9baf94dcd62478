import { isUtf8 } from 'node:buffer';
import { createHmac, randomBytes, timingSafeEqual } from 'node:crypto';
import { verifyPassword } from '../basics/password.ts';
import type { UserConfig } from '../plan/server-config.ts';

const MOST_WAITING = 64;

export interface Credentials {
  readonly name: string;
  readonly password: string;
}

export function parseBasic(authorization: string): Credentials | undefined {
  const bytes = Buffer.from(/^basic +(\S+)$/i.exec(authorization)?.[1] ?? '', 'base64');
  // Windows and Java clients send Latin-1.
  const text = bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1');
  const colon = text.indexOf(':');
  return colon < 0 ? undefined : { name: text.slice(0, colon), password: text.slice(colon + 1) };
}

/**
 * Checks passwords. A hash is slow on purpose and every request carries the password, so one that was right is
 * remembered as a keyed digest.
 */
export class PasswordChecker {
  private readonly key = randomBytes(32);
  private readonly accepted = new Map<string, Buffer>();
  private readonly waiting = new Map<string, Promise<boolean>>();
  private lastCheck: Promise<unknown> = Promise.resolve();

  constructor(private readonly users: Readonly<Record<string, UserConfig>>) {}

  async check(credentials: Credentials): Promise<boolean | 'busy'> {
    const { name, password } = credentials;
    const digest = createHmac('sha256', this.key).update(`${name}:${password}`).digest();
    const accepted = this.accepted.get(name);
    if (accepted && timingSafeEqual(accepted, digest)) return true;

    const id = digest.toString('base64');
    let check = this.waiting.get(id);
    if (check === undefined) {
      if (this.waiting.size >= MOST_WAITING) return 'busy';
      check = this.verifyInTurn(credentials).finally(() => this.waiting.delete(id));
      this.waiting.set(id, check);
    }
    const isRight = await check;
    if (isRight) this.accepted.set(name, digest);
    return isRight;
  }

  /** One at a time: hashing shares Node's few threads with files, compression and DuckDB. */
  private verifyInTurn({ name, password }: Credentials): Promise<boolean> {
    const hash = Object.hasOwn(this.users, name) ? this.users[name]!.passwordHash : undefined;
    const check = this.lastCheck.then(() => verifyPassword(password, hash));
    this.lastCheck = check.catch(() => {});
    return check;
  }
}
