import { readFileSync, writeFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { everything, everything4 } from '../../test/fixtures.ts';
import { readSchema, schemaModel, writeSchema } from '../index.ts';
import { schema4Model } from './mondrian4/schema.ts';

const fileOf = (name) => new URL(`../../${name}`, import.meta.url);
const published = (name) => JSON.parse(readFileSync(fileOf(name), 'utf8'));

test.each([
  { name: 'schema.json', model: schemaModel, title: 'Cubewright schema' },
  { name: 'schema4.json', model: schema4Model, title: 'Cubewright schema, as of Mondrian 4' },
])('$name is current (UPDATE_JSON_SCHEMA=1 writes it anew)', ({ name, model, title }) => {
  const withReference = model.extend({ $schema: z.string().optional() }).meta({ title });
  const current = z.toJSONSchema(withReference, { io: 'input', target: 'draft-7', reused: 'ref' });
  if (process.env.UPDATE_JSON_SCHEMA) writeFileSync(fileOf(name), `${JSON.stringify(current, null, 2)}\n`);
  expect(published(name)).toEqual(current);
});

const accepts = (value, name = 'schema.json') => new Ajv({ strict: false }).validate(published(name), value);

test('an editor accepts a Mondrian 4 schema with every element', () => {
  expect(accepts(JSON.parse(writeSchema(everything4, { format: 'json' })), 'schema4.json')).toBe(true);
});

test.each([
  { rule: 'a model with every element', value: readSchema(everything).schema, valid: true },
  { rule: 'the same in shorthand', value: JSON.parse(writeSchema(everything, { format: 'json' })), valid: true },
  { rule: 'a reference to itself', value: { $schema: './schema.json', name: 'S' }, valid: true },
  { rule: 'a misspelt field', value: { name: 'S', cube: [] }, valid: false },
  { rule: 'a missing name', value: { name: 'S', cubes: [{}] }, valid: false },
])('an editor judges $rule', ({ value, valid }) => {
  expect(accepts(value)).toBe(valid);
});
