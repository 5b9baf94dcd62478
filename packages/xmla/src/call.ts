import type { Catalogs } from './access/catalogs.ts';
import type { XmlaUser } from './options.ts';
import type { Session } from './sessions/session.ts';
import type { UpdateTimes } from './update-times.ts';

/** One request, once it is known who sent it. */
export interface Call {
  readonly user: XmlaUser;
  readonly catalogs: Catalogs;
  readonly properties: ReadonlyMap<string, string>;
  readonly session: Session | undefined;
  readonly times: UpdateTimes;
  readonly url: string;
  readonly isAuthenticated: boolean;
  /** Says what the request turned out to be, for logs and metrics. */
  name(operation: string): void;
  /** Hands the host an error whose detail the client is not shown. */
  report(error: unknown): void;
}

/** A `root` element, in pieces that are made as they are asked for. */
export type Content = Iterable<string> | AsyncIterable<string>;
