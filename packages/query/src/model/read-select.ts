import { nearestNames } from '@cubewright/mdx-parser';
import type { z } from 'zod';
import { mistake } from './mistake.ts';
import { selectJsonSchema, selectModel, type WholeQuery } from './select-query.ts';

type Issue = z.core.$ZodIssue;

/** @throws `MDX_INVALID_SELECT`, which names the first field that is wrong. */
export function readSelect(query: unknown): WholeQuery {
  const { data, error } = selectModel.safeParse(query);
  if (data) return data;
  const issue = innermost(error.issues[0]!);
  const place = issue.path
    .map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`))
    .join('')
    .slice(1);
  if (issue.code === 'unrecognized_keys') {
    const [key] = issue.keys;
    throw mistake(place || 'The query', `there is no key "${key}".`, nearestNames(key!, knownKeys(selectJsonSchema())));
  }
  throw mistake(place || 'The query', `${issue.message}.`);
}

/** Of the forms that a part may take, the one that it comes nearest to says what is wrong. */
function innermost(issue: Issue): Issue {
  if (issue.code !== 'invalid_union') return issue;
  const isOfItsType = (issues: Issue[]): boolean =>
    !issues.some(({ code, path }) => code === 'invalid_type' && path.length === 0);
  const [nearest] = issue.errors.filter(isOfItsType).sort((a, b) => a.length - b.length)[0] ?? [];
  return nearest ? innermost({ ...nearest, path: [...issue.path, ...nearest.path] }) : issue;
}

function knownKeys(schema: unknown): string[] {
  if (typeof schema !== 'object' || schema === null) return [];
  const own = 'properties' in schema ? Object.keys(schema.properties as object) : [];
  return [...new Set([...own, ...Object.values(schema).flatMap(knownKeys)])];
}
