import type { AggregatePlan } from '@cubewright/rolap/aggregates';
import { readText } from '../config/read-file.ts';
import { parseJson } from '../query-log/json-lines.ts';

/** The builder checks what is in it. */
export async function readPlan(path: string): Promise<AggregatePlan> {
  return parseJson(await readText(path, 'The plan'), `The plan ${path}`) as AggregatePlan;
}
