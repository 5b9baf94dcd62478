import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';

/** The cost is stored, so that it can rise. There is no `$`, which shells and compose files would expand. */
const STORED_FORM = /^scrypt:(1[0-7]):([1-8]):([1-9]):([\w-]{22}):([\w-]{43})$/;

type Cost = readonly [logN: number, r: number, p: number];

const COST: Cost = [15, 8, 3];

export function isPasswordHash(text: string): boolean {
  return STORED_FORM.test(text);
}

/** The `passwordHash` of a user. It is slow on purpose, and differs each time. */
export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16).toString('base64url');
  return ['scrypt', ...COST, salt, (await derive(password, salt, COST)).toString('base64url')].join(':');
}

/** Without a hash it does the same work and refuses, so the time taken does not tell which users exist. */
export async function verifyPassword(password: string, hash: string | undefined): Promise<boolean> {
  const [, logN, r, p, salt = '', key] = STORED_FORM.exec(hash ?? '') ?? [];
  const derived = await derive(password, salt, key ? [Number(logN), Number(r), Number(p)] : COST);
  return key !== undefined && timingSafeEqual(derived, Buffer.from(key, 'base64url'));
}

function derive(password: string, salt: string, [logN, r, p]: Cost): Promise<Buffer> {
  const options = { N: 2 ** logN, r, p, maxmem: 256 * 2 ** 20 };
  return new Promise((resolve, reject) => {
    scrypt(password.normalize('NFC'), Buffer.from(salt, 'base64url'), 32, options, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  });
}
