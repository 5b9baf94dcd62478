import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { everything } from '../../test/fixtures.ts';
import { loadSchema, readSchema, SchemaError, validateSchema, writeSchema } from '../index.ts';

const declared = (encoding, name) => `<?xml version="1.0" encoding="${encoding}"?>\n<Schema name="${name}"/>`;
const latin1 = (text) => Buffer.from(text, 'latin1');
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('encodings', () => {
  const text = declared('UTF-16', 'é€');
  test.each([
    { rule: 'UTF-8 in an ArrayBuffer', source: new TextEncoder().encode('name: é€').buffer },
    {
      rule: 'UTF-8 with a mark, which beats the declaration',
      source: Buffer.from(`\uFEFF${declared('ISO-8859-1', 'é€')}`),
    },
    { rule: 'a mark left in a string', source: `\uFEFF${text}` },
    { rule: 'UTF-16LE with a mark', source: utf16(`\uFEFF${text}`) },
    { rule: 'UTF-16BE with a mark', source: utf16(`\uFEFF${text}`).swap16() },
    { rule: 'UTF-16LE without one', source: utf16(text) },
    { rule: 'UTF-16BE without one', source: utf16(text).swap16() },
    { rule: 'windows-1252', source: latin1(declared('windows-1252', '\xe9\x80')) },
    { rule: "Java's name for ISO-8859-15", source: latin1(declared('ISO8859_15', '\xe9\xa4')) },
    { rule: 'UTF-8 that claims to be UTF-16', source: Buffer.from(text), warnings: ['SCHEMA_ENCODING'] },
    {
      rule: 'UTF-8 that claims to be Latin-1',
      source: Buffer.from(declared('ISO-8859-1', 'é')),
      name: 'Ã©',
      warnings: ['SCHEMA_ENCODING'],
    },
  ])('reads $rule', ({ source, name = 'é€', warnings = [] }) => {
    const document = readSchema(source);
    expect(document.schema.name).toBe(name);
    expect(document.warnings.map(({ code }) => code)).toEqual(warnings);
  });

  test.each([
    { rule: 'an undeclared code page', source: latin1('<Schema\n name="caf\xe9"/>'), place: { line: 2, column: 11 } },
    { rule: 'an unknown encoding', source: latin1(declared('klingon', 'S')), place: { line: 1 } },
    { rule: 'UTF-32', source: Uint8Array.of(0xff, 0xfe, 0, 0, 0x3c, 0, 0, 0), place: {} },
  ])('refuses $rule', ({ source, place }) => {
    expect(validateSchema(source)).toMatchObject([{ severity: 'error', code: 'SCHEMA_ENCODING', ...place }]);
  });
});

describe('limits', () => {
  const steps = Array.from({ length: 30 }, (_, step) => step);
  const entities = (first) =>
    `<!DOCTYPE Schema [<!ENTITY e0 "${first}">${steps.map((n) => `<!ENTITY e${n + 1} "&e${n};&e${n};">`).join('')}]><Schema name="&e30;"/>`;
  const join = { kind: 'join', leftKey: 'a', rightKey: 'b', left: 't' };
  join.right = join;

  test.each([
    { rule: 'a large text', source: everything, options: { maxSchemaSize: 99 }, code: 'SIZE', option: 'maxSchemaSize' },
    {
      rule: 'many bytes',
      source: Buffer.from(everything),
      options: { maxSchemaSize: 99 },
      code: 'SIZE',
      option: 'maxSchemaSize',
    },
    { rule: 'deep XML', source: '<a>'.repeat(20_000), code: 'DEPTH', option: 'maxSchemaDepth' },
    {
      rule: 'deep JSON',
      source: `{"a":${'['.repeat(20_000)}${']'.repeat(20_000)}}`,
      code: 'DEPTH',
      option: 'maxSchemaDepth',
    },
    {
      rule: 'many elements',
      source: everything,
      options: { maxSchemaNodes: 9 },
      code: 'SIZE',
      option: 'maxSchemaNodes',
    },
    {
      rule: 'many values',
      source: `[${'1,'.repeat(99)}1]`,
      options: { maxSchemaNodes: 9 },
      code: 'SIZE',
      option: 'maxSchemaNodes',
    },
    { rule: 'deep YAML', source: `${'- '.repeat(20_000)}a\nb`, code: 'DEPTH', option: 'maxSchemaDepth' },
    {
      rule: 'a circular object',
      source: { name: 'S', dimensions: [{ name: 'D', hierarchies: [{ relation: join }] }] },
      options: { maxSchemaDepth: 500 },
      code: 'DEPTH',
      option: 'maxSchemaDepth',
    },
    { rule: 'entities that double', source: entities('ha'), code: 'EXPANSION', option: 'maxSchemaExpansion' },
    { rule: 'entities that double nothing', source: entities(''), code: 'EXPANSION', option: 'maxSchemaExpansion' },
    {
      rule: 'aliases that double',
      source: `a: &e0 x\n${steps.map((n) => `a${n}: &e${n + 1} [*e${n}, *e${n}]`).join('\n')}`,
      code: 'EXPANSION',
      option: 'maxSchemaExpansion',
    },
  ])('stops at $rule', ({ source, options, code, option }) => {
    expect(validateSchema(source, options)).toMatchObject([
      { code: `LIMIT_SCHEMA_${code}`, message: expect.stringContaining(option) },
    ]);
  });

  test.each([{ maxSchemaDepth: 501 }, { maxSchemaSize: Number.NaN }, { format: 'yml' }])(
    'refuses the options %o',
    (options) => {
      expect(() => validateSchema(everything, options)).toThrow(
        expect.objectContaining({ code: 'CONFIG_INVALID_OPTION' }),
      );
    },
  );
});

describe('only coded errors come out', () => {
  const run = { seed: Number(process.env.FUZZ_SEED ?? 20), numRuns: Number(process.env.FUZZ_RUNS ?? 60) };
  function expectCoded(source) {
    try {
      loadSchema(source);
    } catch (error) {
      if (!(error instanceof SchemaError)) throw error;
      expect(error.code).toMatch(/^(SCHEMA|LIMIT)_/);
      for (const { message } of error.problems) expect(message).not.toMatch(/\p{Cc}/u);
    }
  }

  const scraps = fc.oneof(
    fc.string({ maxLength: 3 }),
    fc.constantFrom(
      '&e;',
      '<![CDATA[',
      '<!--',
      '\n',
      '\0',
      '\x1b',
      '- ',
      ': ',
      '? ',
      '*a',
      '&a ',
      '!!set ',
      '!!binary ',
      '!!pairs ',
      '__proto__',
      'null',
      '[]',
      '{}',
    ),
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(12), scraps), { minLength: 1, maxLength: 3 });

  test.each([
    { format: 'xml', text: everything.replace('<Schema', '<!DOCTYPE Schema [<!ENTITY e "<Level/>">]><Schema') },
    { format: 'yaml', text: writeSchema(everything, { format: 'yaml' }) },
    { format: 'json', text: writeSchema(everything, { format: 'json' }) },
  ])('of damaged $format', ({ text }) => {
    const edit = (before, [at, length, scrap]) =>
      before.slice(0, at % before.length) + scrap + before.slice((at % before.length) + length);
    fc.assert(
      fc.property(edits, (list) => expectCoded(list.reduce(edit, text))),
      run,
    );
  });

  test('of a model with any value in any place', () => {
    const slotsOf = (value) =>
      typeof value === 'object' ? Object.keys(value).flatMap((key) => [[value, key], ...slotsOf(value[key])]) : [];
    const { schema } = readSchema(everything);
    fc.assert(
      fc.property(fc.nat(), fc.anything(), (index, value) => {
        const copy = structuredClone(schema);
        const slots = slotsOf(copy);
        const [parent, key] = slots[index % slots.length];
        parent[key] = value;
        expectCoded(copy);
      }),
      run,
    );
  });

  test('of any bytes or value', () => {
    fc.assert(fc.property(fc.oneof(fc.uint8Array(), fc.anything({ withTypedArray: true })), expectCoded), run);
  });
});
