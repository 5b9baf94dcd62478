/**
 * Cookies that only this server can read or make. All that they stand for is inside them, so any worker, and any server
 * with the same secret, knows a user whom another signed in:
 *
 *     __Host-cubewright-3f9a0c1d-session=v1.<encrypted JWT>; Max-Age=28800; Path=/; HttpOnly; Secure; SameSite=Lax
 */
import { createHash, hkdfSync } from 'node:crypto';
import { parse, serialize } from 'hono/utils/cookie';
import type { OidcConfig } from '../plan/sign-in-config.ts';

/** A cookie of another version is as none. */
const VERSION = 'v1.';
/** Browsers drop a cookie whose name and value have more than 4,096 bytes. */
const LONGEST_VALUE = 4000;

export class SealedCookies {
  private readonly key: Uint8Array;
  private readonly isSecure: boolean;
  private readonly prefix: string;

  constructor({ sessionSecret, issuer, clientId }: OidcConfig, publicUrl: string) {
    // A session that one provider or client began must not pass for another's.
    const salt = JSON.stringify([issuer, clientId, publicUrl]);
    this.key = new Uint8Array(hkdfSync('sha256', sessionSecret, salt, 'cubewright cookies', 32));
    this.isSecure = new URL(publicUrl).protocol === 'https:';
    // `__Host-` keeps a sibling domain from planting one. The digest parts servers that share a host.
    const digest = createHash('sha256').update(publicUrl).digest('hex').slice(0, 8);
    this.prefix = `${this.isSecure ? '__Host-' : ''}cubewright-${digest}-`;
  }

  /** The value of a `Set-Cookie` header, or nothing if the content is too long for one. */
  async seal(name: string, content: object, seconds: number): Promise<string | undefined> {
    const { EncryptJWT } = await import('jose');
    const sealed = await new EncryptJWT({ ...content })
      .setProtectedHeader({ alg: 'dir', enc: 'A256GCM' })
      .setAudience(name)
      .setExpirationTime(`${seconds}s`)
      .encrypt(this.key);
    return sealed.length > LONGEST_VALUE ? undefined : this.header(name, VERSION + sealed, seconds);
  }

  /** Nothing if the cookie is missing, altered or expired. */
  async open<Content>(request: Request, name: string): Promise<(Content & { readonly exp: number }) | undefined> {
    const value = cookiesOf(request)[this.prefix + name];
    if (!value?.startsWith(VERSION)) return undefined;
    const { jwtDecrypt } = await import('jose');
    const options = { audience: name, keyManagementAlgorithms: ['dir'], contentEncryptionAlgorithms: ['A256GCM'] };
    const opened = await jwtDecrypt(value.slice(VERSION.length), this.key, options).catch(() => undefined);
    return opened?.payload as (Content & { exp: number }) | undefined;
  }

  clear(name: string): string {
    return this.header(name, '', 0);
  }

  /** The oldest first. */
  namesIn(request: Request): string[] {
    const names = Object.keys(cookiesOf(request)).filter((name) => name.startsWith(this.prefix));
    return names.map((name) => name.slice(this.prefix.length));
  }

  private header(name: string, value: string, maxAge: number): string {
    return serialize(this.prefix + name, value, {
      maxAge,
      path: '/',
      httpOnly: true,
      secure: this.isSecure,
      sameSite: 'Lax',
    });
  }
}

function cookiesOf({ headers }: Request): Record<string, string> {
  return parse(headers.get('cookie') ?? '');
}
