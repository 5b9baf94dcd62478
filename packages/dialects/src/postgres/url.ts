import { decoded, parseUrl } from '../driver/server-url.ts';

/** JDBC's names for what libpq calls otherwise. */
const JDBC_PARAMETERS = { ApplicationName: 'application_name', connectTimeout: 'connect_timeout' };

/** A PostgreSQL URL or JDBC URL, as the URL that `pg` reads the way libpq would. */
export function parsePostgresUrl(text: string): URL {
  const match = /^(jdbc:)?postgres(?:ql)?:(\/\/)?(.*)$/is.exec(text);
  // A user with no host, which libpq allows, is not a URL.
  const [, user, rest] = /^(?:([^/?#]*)@(?=\/))?(.*)$/s.exec(match?.[3] ?? '')!;
  const url = parseUrl(match ? `postgres://${match[2] ? '' : '/'}${rest}` : '', 'postgres');
  const parameters = url.searchParams;
  if (user) {
    const [name, ...password] = user.split(':');
    parameters.set('user', decoded(name!));
    if (password.length > 0) parameters.set('password', decoded(password.join(':')));
  }
  for (const [jdbcName, name] of Object.entries(JDBC_PARAMETERS)) {
    if (parameters.has(jdbcName)) parameters.set(name, parameters.get(jdbcName)!);
  }
  const ssl = parameters.get('ssl');
  if (ssl !== null && !parameters.has('sslmode')) {
    parameters.set('sslmode', /^(false|0)$/i.test(ssl) ? 'disable' : 'verify-full');
  }
  parameters.delete('ssl');
  if (parameters.has('sslmode')) parameters.set('uselibpqcompat', 'true');
  return url;
}

export function passwordsIn(url: URL): string[] {
  return [url.password, decoded(url.password), url.searchParams.get('password') ?? ''];
}
