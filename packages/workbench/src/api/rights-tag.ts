import { createHash } from 'node:crypto';
import { type Call, namesOf } from './call.ts';

/**
 * A digest of who the user is and what they may see, by which a page learns that its list of cubes is out of date.
 * Attributes are left out: they choose rows and no fields, and a host may put a new one on every request.
 */
export function rightsTagOf(call: Call): string {
  const { id, name, role, catalogs, maySeeSql, mayRefresh, mayPublish } = call.user;
  const rights = [id, name, namesOf(call), catalogs ?? role, maySeeSql, mayRefresh, mayPublish];
  const text = JSON.stringify(rights, (_, value) => (typeof value === 'bigint' ? String(value) : value));
  return createHash('sha256').update(text).digest('base64url').slice(0, 16);
}
