import { describe, expect, test } from 'vitest';
import { expectProblems } from '../../test/fixtures.ts';
import { defineSchema, readSchema } from '../index.ts';

describe('YAML, JSON and objects', () => {
  const measure = { name: 'M', aggregator: 'sum', expression: 'a * b' };
  const object = { name: '2024', cubes: [{ name: 'C', cache: false, relation: 't', measures: [measure] }] };
  const { schema } = readSchema(`<Schema name="2024"><Cube name="C" cache="false"><Table name="t"/>
    <Measure name="M" aggregator="sum"><MeasureExpression><SQL>a * b</SQL></MeasureExpression></Measure></Cube></Schema>`);

  test.each([
    {
      format: 'yaml',
      source:
        'name: 2024\nroles:\ncubes:\n- {name: C, cache: false, relation: t, measures: [{name: M, aggregator: sum, expression: a * b}]}',
    },
    { format: 'json', source: JSON.stringify({ $schema: './schema.json', ...object }, null, '\t') },
    { format: undefined, source: object },
  ])('format $format gives the model that XML gives', ({ format, source }) => {
    expect(readSchema(source)).toMatchObject({ format, schema, warnings: [] });
  });

  test('defineSchema fills in defaults and leaves its argument alone', () => {
    const before = structuredClone(object);
    expect(defineSchema(object)).toStrictEqual(schema);
    expect(object).toEqual(before);
  });

  test('an error in an object names its path', () => {
    expect(() => defineSchema({ name: 'S', cubes: [{ name: 'C', measures: [{ name: 'M' }] }] })).toThrow(
      '"cubes[0].measures[0]" needs "aggregator".',
    );
  });

  test('numbers keep their digits', () => {
    const { annotations } = readSchema('name: S\nannotations: {a: 123456789012345678, b: 007, c: 1.50}').schema;
    expect(annotations).toEqual({ a: '123456789012345678', b: '007', c: '1.50' });
  });

  test('aliases and merges repeat a part', () => {
    const { cubes } = readSchema('name: S\ncubes:\n- &c {name: A, relation: t}\n- {name: B, <<: *c}').schema;
    expect(cubes.map(({ name, relation }) => [name, relation.name])).toEqual([
      ['A', 't'],
      ['B', 't'],
    ]);
  });

  test('a shorthand is located at its field', () => {
    const { schema, locate } = readSchema('name: S\ncubes:\n  - name: C\n    relation: t');
    expect(locate(schema.cubes[0].relation)).toEqual({ line: 4, column: 5 });
  });

  test.each([
    { rule: 'an unknown field', text: 'name: S\n▸cube: []', code: 'UNKNOWN_FIELD', suggestion: 'cubes' },
    {
      rule: 'an unknown kind',
      text: 'name: S\ndimensions: [{name: D, ▸kind: dimention}]',
      code: 'INVALID_VALUE',
      suggestion: 'dimension',
    },
    { rule: 'a text for a list', text: '{"name": "S",\n ▸"cubes": "C"}', code: 'INVALID_VALUE' },
    { rule: 'a text for an object', text: 'name: S\nroles:\n- ▸R', code: 'INVALID_VALUE' },
    { rule: 'a missing field', text: '{"name": "S", "roles": [▸{}]}', code: 'MISSING_VALUE' },
    { rule: 'a key written twice', text: 'name: S\n▸name: T', code: 'SYNTAX' },
    { rule: 'a bare word in JSON', text: '{"name": ▸S}', code: 'SYNTAX' },
    { rule: 'a tab as indentation', text: 'name: S\ncubes:\n▸\t- name: C', code: 'SYNTAX' },
    { rule: 'an alias inside its anchor', text: 'name: S\ncubes: &a [▸*a]', code: 'SYNTAX' },
    { rule: 'a name that objects cannot hold', text: 'name: S\nannotations: {▸__proto__: a}', code: 'INVALID_VALUE' },
  ])('refuses $rule', ({ text, code, suggestion }) => {
    const [problem] = expectProblems(text, `error SCHEMA_${code}`);
    if (suggestion) expect(problem.suggestions[0]).toBe(suggestion);
  });
});
