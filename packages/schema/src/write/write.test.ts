import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { everything } from '../../test/fixtures.ts';
import { defineSchema, readSchema, writeSchema } from '../index.ts';

describe.each(['xml', 'yaml', 'json'])('writing %s', (format) => {
  function expectRoundTrip(schema) {
    const { schema: again, warnings } = readSchema(Buffer.from(writeSchema(schema, { format })));
    expect(again).toStrictEqual(schema);
    expect(warnings).toEqual([]);
  }

  test('keeps every element', () => expectRoundTrip(readSchema(everything).schema));

  test('keeps a union of no roles', () =>
    expectRoundTrip(defineSchema({ name: 'S', roles: [{ name: 'R', union: [] }] })));

  test('keeps any text', { timeout: 120_000 }, () => {
    const unit = fc.constantFrom(
      ...' \t\n\r"\'<>&#:-\\aé😀\u0085\u2028\u00a0',
      ']]>',
      '<<',
      'null',
      'true',
      '~',
      '1.0',
      'long '.repeat(12),
    );
    const text = fc.string({ unit, minLength: 1, maxLength: 6 });
    fc.assert(
      fc.property(text, text, (a, b) => {
        const relation = { kind: 'view', alias: a, sql: b };
        expectRoundTrip(
          defineSchema({
            name: a,
            annotations: { [a]: b, empty: '' },
            cubes: [{ name: b, relation }],
            namedSets: [{ name: a, formula: b }],
          }),
        );
      }),
      { seed: 20, numRuns: Number(process.env.FUZZ_RUNS ?? 60) },
    );
  });
});

test('XML comes back as it was written', () => {
  expect(writeSchema(everything)).toBe(everything);
});

test('YAML leaves out defaults and uses shorthands', () => {
  const xml =
    '<Schema name="S"><Cube name="C" cache="true"><Table name="t"><SQL>a = 1</SQL></Table></Cube><Cube name="D"><Table name="u"/></Cube></Schema>';
  expect(writeSchema(xml, { format: 'yaml' })).toBe(`name: S
cubes:
  - name: C
    relation:
      name: t
      filter: a = 1
  - name: D
    relation: u
`);
});

test('a character that XML cannot hold is refused', () => {
  expect(() => writeSchema({ name: 'a\0' })).toThrow(expect.objectContaining({ code: 'SCHEMA_NOT_WRITABLE' }));
});
