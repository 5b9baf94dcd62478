import { readFileSync, writeFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { everything } from '../../test/fixtures.ts';
import { readSchema, schemaModel, writeSchema } from '../index.ts';

const file = new URL('../../schema.json', import.meta.url);
const published = () => JSON.parse(readFileSync(file, 'utf8'));

test('schema.json is current (UPDATE_JSON_SCHEMA=1 writes it anew)', () => {
  const model = schemaModel.extend({ $schema: z.string().optional() }).meta({ title: 'Cubewright schema' });
  const current = z.toJSONSchema(model, { io: 'input', target: 'draft-7', reused: 'ref' });
  if (process.env.UPDATE_JSON_SCHEMA) writeFileSync(file, `${JSON.stringify(current, null, 2)}\n`);
  expect(published()).toEqual(current);
});

const accepts = new Ajv({ strict: false }).compile(published());

test.each([
  { rule: 'a model with every element', value: readSchema(everything).schema, valid: true },
  { rule: 'the same in shorthand', value: JSON.parse(writeSchema(everything, { format: 'json' })), valid: true },
  { rule: 'a reference to itself', value: { $schema: './schema.json', name: 'S' }, valid: true },
  { rule: 'a misspelt field', value: { name: 'S', cube: [] }, valid: false },
  { rule: 'a missing name', value: { name: 'S', cubes: [{}] }, valid: false },
])('an editor judges $rule', ({ value, valid }) => {
  expect(accepts(value)).toBe(valid);
});
