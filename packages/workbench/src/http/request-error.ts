export interface RequestErrorOptions {
  readonly status: number;
  readonly code: `${'REQUEST' | 'ACCESS' | 'LIMIT' | 'MDX' | 'CONFIG'}_${string}`;
  readonly message: string;
  readonly suggestions?: readonly string[];
  readonly headers?: Readonly<Record<string, string>>;
}

/** A refusal that the handler makes itself, before or after the engine's work. */
export class RequestError extends Error {
  override readonly name = 'RequestError';
  readonly status: number;
  readonly code: string;
  readonly suggestions: readonly string[];
  readonly headers: Readonly<Record<string, string>>;

  constructor({ status, code, message, suggestions = [], headers = {} }: RequestErrorOptions) {
    super(message);
    this.status = status;
    this.code = code;
    this.suggestions = suggestions;
    this.headers = headers;
  }
}

export function requireMethod(request: Request, method: 'GET' | 'POST'): void {
  const allowed = method === 'GET' ? ['GET', 'HEAD'] : [method];
  if (allowed.includes(request.method)) return;
  const message = `This route takes ${method}, not ${request.method}.`;
  throw new RequestError({ status: 405, code: 'REQUEST_METHOD', message, headers: { allow: allowed.join(', ') } });
}

export function unknownRoute(path: string): RequestError {
  return new RequestError({ status: 404, code: 'REQUEST_UNKNOWN_ROUTE', message: `There is nothing at ${path}.` });
}
