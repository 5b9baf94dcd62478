import { nearestNames } from '@cubewright/mdx-parser';
import type { Flush } from '@cubewright/udf-sdk';
import { EngineError } from '../errors.ts';

const MAX_DEPTH = 32;

type Fields = Readonly<Record<string, unknown>>;

/** Refuses what the types would: a flush often comes as JSON, and a misspelt one must not pass for another. */
export function checkFlush(what: unknown): asserts what is Flush {
  const { cube, cells, members } = fieldsOf(what, 'A flush', ['cube', 'cells', 'members']);
  checkName(cube, 'cube');
  checkName(members, 'members');
  if (cells === undefined) return;
  if (cube === undefined) throw invalidFlush('A flush of cells must name their cube.');
  checkRegion(cells, 'cells', 0);
}

export function invalidFlush(message: string, suggestions: readonly string[] = []): EngineError {
  return new EngineError({ code: 'CONFIG_INVALID_FLUSH', message, suggestions });
}

function checkRegion(region: unknown, path: string, depth: number): void {
  if (typeof region === 'string') return;
  if (depth > MAX_DEPTH) throw invalidFlush(`Regions may be nested ${MAX_DEPTH} deep, and no deeper.`);
  const { from, to, ...lists } = fieldsOf(region, `The region ${path}`, ['from', 'to', 'crossjoin', 'union']);
  checkName(from, `${path}.from`);
  checkName(to, `${path}.to`);
  const isRange = from !== undefined || to !== undefined;
  if (Object.keys(lists).length + Number(isRange) !== 1) {
    throw invalidFlush(`The region ${path} must be one of a name, a range (from, to), a crossjoin and a union.`);
  }
  for (const [kind, parts] of Object.entries(lists)) {
    if (!Array.isArray(parts)) throw invalidFlush(`${path}.${kind} must be a list of regions.`);
    for (const [index, part] of parts.entries()) checkRegion(part, `${path}.${kind}[${index}]`, depth + 1);
  }
}

function checkName(name: unknown, path: string): void {
  if (name !== undefined && typeof name !== 'string') throw invalidFlush(`${path} must be a name.`);
}

function fieldsOf(value: unknown, subject: string, known: readonly string[]): Fields {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw invalidFlush(`${subject} must be an object with some of the fields ${known.join(', ')}.`);
  }
  const unknown = Object.keys(value).find((field) => !known.includes(field));
  if (unknown !== undefined) throw invalidFlush(`${subject} has no field "${unknown}".`, nearestNames(unknown, known));
  return value as Fields;
}
