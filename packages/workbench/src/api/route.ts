import { z } from 'zod';
import { readJson } from '../http/read-json.ts';
import { RequestError, requireMethod } from '../http/request-error.ts';
import type { Call } from './call.ts';

const DEFAULT_MAX_REQUEST_BYTES = 4 * 1024 * 1024;

export type Route<Output = unknown> = (call: Call) => Promise<Output>;

interface RouteDefinition<Shape extends z.ZodRawShape, Output> {
  readonly method: 'GET' | 'POST';
  /** The query string of a GET, or the body of a POST. */
  readonly input: Shape;
  readonly answer: (input: z.infer<z.ZodObject<Shape>>, call: Call) => Promise<Output>;
}

/** Fields that every route about one catalog takes. */
export const IN_CATALOG = { catalog: z.string().optional(), locale: z.string().optional() };

/** Fields that every route which formats cells takes. */
export const WITH_CELLS = { ...IN_CATALOG, keepCurrency: z.boolean().optional() };

/** Fields that every route with a statement takes. */
export const STATEMENT = {
  ...WITH_CELLS,
  mdx: z.string(),
  parameters: z.record(z.string(), z.unknown()).optional(),
};

export function defineRoute<Shape extends z.ZodRawShape, Output>({
  method,
  input,
  answer,
}: RouteDefinition<Shape, Output>): Route<Output> {
  // An unknown field is refused: a caller who sends `role` must not believe that it was obeyed.
  const schema = z.strictObject(input);
  return async (call) => {
    const { request, options } = call;
    requireMethod(request, method);
    const parsed = schema.safeParse(
      method === 'GET'
        ? Object.fromEntries(new URL(request.url).searchParams)
        : await readJson(request, options.maxRequestBytes ?? DEFAULT_MAX_REQUEST_BYTES),
    );
    if (parsed.success) return answer(parsed.data, call);
    const problems = parsed.error.issues.map(({ path, message }) => `${path.join('.') || 'The request'}: ${message}.`);
    throw new RequestError({ status: 400, code: 'REQUEST_INVALID', message: problems.slice(0, 5).join(' ') });
  };
}
