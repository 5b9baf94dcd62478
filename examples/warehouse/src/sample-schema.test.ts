import { validateSchema } from '@cubewright/schema';
import { expect, test } from 'vitest';
import { sampleSchema } from './index.ts';

test('the schema has no error and no warning', () => {
  expect(validateSchema(sampleSchema)).toEqual([]);
});
