import type { JsonError } from '@cubewright/workbench';

/** Answers a request to the workbench's JSON API as the caller, within this process. */
export type ApiHandler = (request: Request) => Promise<Response>;

type Fields = Readonly<Record<string, unknown>>;

/** A refusal of the API's, in words for whoever must correct the call. */
export class ApiRefusal extends Error {
  constructor({ code, message, suggestions = [] }: JsonError) {
    super(`${code}: ${message}${suggestions.length > 0 ? ` Did you mean ${suggestions.join(' or ')}?` : ''}`);
  }
}

/** The tools reach an engine only through this, so roles, attributes and what errors may tell have one home. */
export class JsonApi {
  constructor(
    private readonly handler: ApiHandler,
    private readonly locale: string | undefined,
    private readonly signal: AbortSignal,
  ) {}

  get<Answer>(route: string, fields: Fields): Promise<Answer> {
    const given = Object.entries({ locale: this.locale, ...fields }).filter(([, value]) => value !== undefined);
    return this.call(`${route}?${new URLSearchParams(given as [string, string][])}`, {});
  }

  post<Answer>(route: string, fields: Fields): Promise<Answer> {
    const body = JSON.stringify({ locale: this.locale, ...fields });
    return this.call(route, { method: 'POST', headers: { 'content-type': 'application/json' }, body });
  }

  private async call<Answer>(path: string, init: RequestInit): Promise<Answer> {
    const response = await this.handler(
      new Request(`http://localhost/api/v1/${path}`, { ...init, signal: this.signal }),
    );
    const answer = await response.json();
    if (!response.ok) throw new ApiRefusal((answer as { error: JsonError }).error);
    return answer as Answer;
  }
}
