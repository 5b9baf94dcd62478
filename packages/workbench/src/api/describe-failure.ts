import { MdxError, positionOf, type Span } from '@cubewright/mdx-parser';
import type { ResultWarning } from '@cubewright/rolap';
import { RequestError } from '../http/request-error.ts';
import type { WorkbenchUser } from '../options.ts';
import type { JsonError, JsonWarning } from './types.ts';

export interface Failure {
  readonly status: number;
  readonly headers?: Readonly<Record<string, string>>;
  readonly error: JsonError;
  /** Whether it is the operator's to look into. */
  readonly isPrivate?: boolean;
}

const STATUS_OF_PREFIX: Readonly<Record<string, number>> = {
  MDX: 400,
  CONFIG: 400,
  ACCESS: 403,
  LIMIT: 422,
  SCHEMA: 500,
  PLUGIN: 500,
  DATABASE: 502,
};

export function describeFailure(thrown: unknown, user: WorkbenchUser | undefined): Failure {
  const { code, message, suggestions } = Object(thrown) as Partial<JsonError>;
  const status =
    thrown instanceof RequestError ? thrown.status : STATUS_OF_PREFIX[/^[A-Z]+(?=_)/.exec(`${code}`)?.[0] ?? ''];
  if (status === undefined || code === undefined || message === undefined) {
    const error = { code: 'INTERNAL_ERROR', message: 'The server failed. Its log has the cause.' };
    return { status: 500, error, isPrivate: true };
  }

  if (code.startsWith('DATABASE_') || code.startsWith('PLUGIN_')) {
    return { status, error: { code, message: messageFor(user, { code, message }) }, isPrivate: true };
  }
  return {
    status,
    headers: thrown instanceof RequestError ? thrown.headers : {},
    error: {
      code,
      message,
      suggestions: suggestions?.length ? suggestions : undefined,
      span: spanOf(thrown instanceof MdxError ? thrown.span : undefined),
    },
  };
}

/** The words of a database or a plug-in can quote SQL, hosts and values that the role hides. */
export function messageFor(user: WorkbenchUser | undefined, { code, message }: JsonError): string {
  if (user?.maySeeSql === true) return message;
  if (code.startsWith('DATABASE_')) return 'The database could not answer.';
  return code.startsWith('PLUGIN_') ? 'A plug-in failed.' : message;
}

export function describeWarning({ code, message, span }: ResultWarning): JsonWarning {
  return { code, message, span: spanOf(span) };
}

/** A place in a formula of the schema would mean nothing in the request's text. */
function spanOf(span: Span | undefined): JsonError['span'] {
  if (span === undefined || span.source.name !== undefined) return undefined;
  return { start: span.start, end: span.end, ...positionOf(span) };
}
