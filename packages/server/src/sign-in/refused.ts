import { messageOf } from '../basics/errors.ts';

const STATUSES = {
  ACCESS_INVALID_TOKEN: 401,
  ACCESS_SIGN_IN_FAILED: 401,
  ACCESS_MISSING_CLAIM: 403,
  ACCESS_NO_ROLE: 403,
  ACCESS_PROVIDER_UNAVAILABLE: 503,
} as const;

/** Why someone who brought a token, or came from the provider, is not let in. They are told the message. */
export class Refused extends Error {
  readonly status: number;

  constructor(
    readonly code: keyof typeof STATUSES,
    message: string,
    cause?: unknown,
  ) {
    super(message, { cause });
    this.status = STATUSES[code];
  }

  /** For the log: the messages of its causes, but none of their properties, which can hold tokens. */
  get reason(): string {
    const messages: string[] = [];
    for (let error: unknown = this; error instanceof Error; error = error.cause) {
      messages.push(messageOf(error), ...('error' in error && typeof error.error === 'string' ? [error.error] : []));
    }
    return messages.join(' / ');
  }
}

export function providerUnavailable(cause: unknown): Refused {
  const message = 'The sign-in provider does not answer as it should. The server’s log has the cause.';
  return new Refused('ACCESS_PROVIDER_UNAVAILABLE', message, cause);
}
