import { isIP } from 'node:net';
import { hostname } from 'node:os';
import { isLoopback } from '../basics/loopback.ts';
import type { Plan } from '../plan/plan.ts';

/**
 * The names and origins that are the server's own. A page elsewhere can make a browser call a private server, directly
 * or by pointing its own name at the server's address; it cannot choose `Origin` or `Host`.
 */
export class Sites {
  private readonly isLocal: boolean;
  private readonly names: ReadonlySet<string>;
  private readonly publicOrigin: string | undefined;
  private readonly corsOrigins: ReadonlySet<string>;

  constructor({ host, allowedHosts = [], publicUrl, cors }: Plan) {
    const published = publicUrl === undefined ? undefined : new URL(publicUrl);
    this.isLocal = isLoopback(host);
    const names = [
      ...allowedHosts,
      ...(published ? [published.hostname] : []),
      ...(this.isLocal ? [] : [host, hostname()]),
    ];
    this.names = new Set(names.map((name) => name.toLowerCase()));
    this.publicOrigin = published?.origin;
    this.corsOrigins = new Set(cors?.origins);
  }

  isOwnHost(host: string): boolean {
    const [, address, plain] = /^(?:\[([\da-f:.]+)\]|([\w.-]+?)\.?)(?::\d+)?$/.exec(host.toLowerCase()) ?? [];
    const name = address ?? plain;
    if (name === undefined) return false;
    // Behind a port mapping the server cannot know the address that it is reached by, and an address cannot be re-pointed.
    return isLoopback(name) || this.names.has(name) || (!this.isLocal && isIP(name) !== 0);
  }

  isOwnOrigin(origin: string, host: string): boolean {
    return origin === this.publicOrigin || /^https?:\/\/(.+)$/.exec(origin)?.[1] === host.toLowerCase();
  }

  allowsCors(origin: string): boolean {
    return this.corsOrigins.has(origin);
  }
}
