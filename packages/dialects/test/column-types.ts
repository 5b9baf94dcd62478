import { afterAll, beforeAll, test } from 'vitest';
import type { Database } from '../src/index.ts';
import { type ColumnTypeSample, columnTypeChecks } from '../src/testing/index.ts';

const quoted = (...texts: string[]): string[] => texts.map((text) => `'${text}'`);
const of = (type: string, ...texts: string[]): ColumnTypeSample => ({ type, values: quoted(...texts) });
const numeric = (type: string, ...numbers: number[]): ColumnTypeSample => ({
  type,
  values: numbers.map(String),
  numbers,
});

const PLACES = ['Paris', 'PARIS', 'Pàris', 'Paris ', 'Rome'];
const UUID = 'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11';
const NOT_FINITE = { values: quoted('NaN', 'Infinity', '-Infinity', '0', '-0', '1.5'), numbers: [Number.NaN] };
const MOMENTS = [of('date', '2024-02-29', '1999-12-31'), of('time', '13:05:00', '00:00:01')];
const timestamps = (...types: string[]): ColumnTypeSample[] =>
  types.map((type) => of(type, '2024-02-29 13:05:00', '1999-12-31 23:59:59'));

const POSTGRES: ColumnTypeSample[] = [
  ...['smallint', 'integer', 'bigint'].map((type) => numeric(type, 9, 10, -3)),
  ...['real', 'double precision', 'numeric'].flatMap((type) => [
    numeric(type, 0.1, 9.5, 10),
    { type: `${type} /* not finite */`, ...NOT_FINITE },
  ]),
  { type: 'numeric(8, 2)', values: ['1.0', '1.00', '2'], numbers: [1, 1, 2] },
  numeric('money', 9, 10, 1234.5, -0.25),
  numeric('kit.price', 9, 10),
  ...['text', 'varchar(9)', 'char(9)', 'name', 'kit.citext', 'text collate "C"'].map((type) => of(type, ...PLACES)),
  ...['text', 'char(9)'].map((type) => of(`${type} collate kit.any_case`, ...PLACES)),
  of('"char"', 'a', 'A'),
  of('boolean', 'true', 'false'),
  ...MOMENTS,
  ...timestamps('timestamp', 'timestamptz'),
  of('timetz', '12:00+01', '11:00+00', '12:00+00'),
  of('interval', '1 day', '24 hours', '1 mon', '30 days', '-1 second'),
  of('inet', '10.0.0.1', '10.0.0.1/32', '10.0.0.1/8', '::1'),
  of('cidr', '10.0.0.0/8', '10.0.0.1/32'),
  of('macaddr', '08:00:2b:01:02:03', '08:00:2b:01:02:04'),
  of('uuid', UUID, UUID.replace('a', 'b')),
  of('bytea', '\\xff00', '\\x'),
  of('bit(3)', '101', '001'),
  of('varbit', '1', '10'),
  of('oid', '1', '4294967295'),
  of('kit.mood', 'sad', 'glad'),
  of('kit.pair', '(1.0,a)', '(1.00,a)', '(,)'),
  of('jsonb', '{"a": 1.0}', '{"a": 1}', 'null'),
  of('numeric[]', '{1.0}', '{1}', '{}', '{NULL}'),
  of('text[]', '{a,"b c"}', '{A}'),
  of('numrange', '[1.0,2)', '[1,2)', 'empty'),
  of('tstzrange', '[2024-01-01,2025-01-01)', '(,)'),
  of('tsvector', 'a b', 'a'),
  ...[of('json', '[1]'), of('xml', '<a/>'), of('point', '(1,2)')].map((sample) => ({ ...sample, isKey: false })),
];

const MYSQL: ColumnTypeSample[] = [
  ...['tinyint', 'smallint', 'mediumint', 'int', 'bigint', 'int unsigned', 'int(5) zerofill', 'bit(8)'].map((type) =>
    numeric(type, 9, 10, 0),
  ),
  ...['float', 'double', 'decimal(8, 2)'].map((type) => numeric(type, 0.1, 9.5, -10)),
  { type: 'double /* zeros */', values: ['0e0', '-0e0', '1'], numbers: [0, 0, 1] },
  ...['boolean', 'bit(1)'].map((type) => numeric(type, 1, 0)),
  numeric('year', 2024, 1999),
  ...['char(9)', 'varchar(9)', 'text', 'varchar(9) charset latin1', 'varchar(9) collate utf8mb4_bin'].map((type) =>
    of(type, ...PLACES),
  ),
  { ...of('varchar(20)', '9', ' 10.5', '-1e2'), numbers: [9, 10.5, -100] },
  of('varchar(21)', '9', '1,234.50'),
  of("enum('sad', 'glad')", 'sad', 'glad'),
  { ...of("enum('10', '20')", '10', '20'), numbers: [10, 20] },
  of("set('a', 'b')", 'a', 'a,b', ''),
  ...['binary(6)', 'varbinary(9)', 'blob'].map((type) => of(type, 'Paris', 'PARIS', 'Paris ')),
  ...MOMENTS,
  ...timestamps('datetime', 'datetime(6)', 'timestamp null'),
  of('json', '{"a": 1.0}', '{"a": 1}', '"a"', '"A"'),
  { type: 'point', values: ['point(1, 2)', 'point(2, 1)'], isKey: false },
];

const DUCKDB: ColumnTypeSample[] = [
  ...['tinyint', 'smallint', 'integer', 'bigint', 'hugeint', 'utinyint', 'ubigint', 'uhugeint', 'bignum'].map((type) =>
    numeric(type, 9, 10, 0),
  ),
  ...['float', 'double'].flatMap((type) => [
    numeric(type, 0.1, 9.5, 10),
    { type: `${type} /* not finite */`, ...NOT_FINITE },
  ]),
  ...['decimal(4, 1)', 'decimal(38, 10)'].map((type) => numeric(type, 0.1, 9.5, -10)),
  ...['varchar', 'varchar collate nocase', 'varchar collate noaccent'].map((type) => of(type, ...PLACES)),
  of('varchar collate nfc', 'é', 'e\u0301'),
  ...MOMENTS,
  ...timestamps('timestamp', 'timestamptz', 'timestamp_s', 'timestamp_ms', 'timestamp_ns'),
  of('timetz', '12:00:00+01', '11:00:00+00', '12:00:00.5+05:45'),
  of('time_ns', '12:00:00.123456789', '12:00:00'),
  of('interval', '1 day', '24 hours', '1 month', '30 days', '-1 second', '14 months 1.5 seconds', '0 days'),
  of('uuid', UUID, UUID.replace('a', 'b')),
  of('blob', '\\xFF\\x00', "a''b\\x5C", ''),
  of('bit', '101', '0101'),
  of("enum('sad', 'glad')", 'sad', 'glad'),
  of('json', '{"a": 1.0}', '{"a":1.0}'),
  { type: 'varchar[]', values: ["['a', 'b c']", "['it''s', null]", '[]'], isKey: false },
  { type: 'integer[]', values: ['[1, null]', '[1, 2]', '[]'] },
  { type: 'double[2]', values: ['[1, 2.5]', '[1e30, 0]'] },
  { type: 'struct(a interval, b varchar)', values: ["{a: '1 day', b: 'x'}", "{a: '24 hours', b: 'x'}"], isKey: false },
  { type: 'struct(a date, b integer)', values: ["{a: '2024-02-29', b: 1}", '{a: null, b: null}'] },
  { type: 'map(varchar, integer)', values: ["map {'a': 1}", 'map {}'], isKey: false },
  { type: 'union(n integer, s varchar)', values: ['1', "'one'"] },
];

const SQLITE: ColumnTypeSample[] = [
  ...['integer', 'real', 'numeric', 'decimal(8, 2)', 'money', ''].map((type) => numeric(type, 9, 10, -3)),
  numeric('boolean', 1, 0),
  { ...of('boolean /* words */', 'true', 'false', 'true'), numbers: [1, 0, 1] },
  ...['text', 'text collate nocase', 'text collate rtrim'].map((type) => of(type, ...PLACES)),
  { ...of('varchar(9)', '9', ' 10.5', '-1e2'), numbers: [9, 10.5, -100] },
  of('real /* with words */', '9', 'n/a'),
  of('char(9)', '9', '1,234.50'),
  ...MOMENTS,
  of('datetime', '2024-02-29 13:05:00', '2024-02-29T13:05:00Z', '2024-02-29 13:05'),
  { type: 'blob', values: ["x'ff00'", "x''"] },
  { type: '/* any */', values: ['1', '1.0', '2.5', "'one'"] },
];

const nullable = (sample: ColumnTypeSample): ColumnTypeSample => ({ ...sample, type: `Nullable(${sample.type})` });

const CLICKHOUSE: ColumnTypeSample[] = [
  ...[
    ...['Int8', 'Int64', 'UInt64', 'Int256'].map((type) => numeric(type, 9, 10, 0)),
    ...['Float32', 'Float64', 'BFloat16', 'Decimal(8, 2)'].map((type) => numeric(type, 0.5, 9.5, -10)),
    ...['Float32', 'Float64'].map((type) => ({
      type: `${type} /* not finite */`,
      values: ['nan', 'inf', '-inf', '0', '-0.0', '1.5'],
      numbers: [Number.NaN],
    })),
    numeric('Bool', 1, 0),
    ...['String', 'FixedString(9)'].map((type) => of(type, ...PLACES)),
    ...['Date', 'Date32'].map((type) => of(type, '2024-02-29', '1999-12-31')),
    ...timestamps('DateTime', "DateTime('Asia/Tokyo')", 'DateTime64(3)'),
    of('UUID', UUID, UUID.replace('a', 'b')),
    of('IPv4', '10.0.0.1', '10.0.0.2'),
    of('IPv6', '::1', '::ffff:10.0.0.1'),
    of("Enum8('sad' = 1, 'glad' = 2)", 'sad', 'glad'),
  ].map(nullable),
  of('LowCardinality(Nullable(String))', ...PLACES),
  { type: 'Array(String)', values: ["['a', 'b/c']", "['it''s', 'é\"']"] },
  { type: 'Tuple(Int64, String)', values: ["(1, 'a')", "(1, 'A')"] },
  { type: 'Map(String, Int32)', values: ["map('a', 1)", "map('a', 2)"] },
];

const cast = (type: string, ...texts: string[]): ColumnTypeSample => ({
  type,
  values: texts.map((text) => `cast('${text}' as ${type})`),
});

const TRINO: ColumnTypeSample[] = [
  numeric('tinyint', 1, -128),
  numeric('smallint', 32767),
  numeric('real', 0.1),
  { ...cast('double', 'NaN', 'Infinity', '0', '-0'), numbers: [Number.NaN] },
  of('char(8)', 'Paris', 'Paris ', 'PARIS'),
  of('varchar(8)', 'Paris', 'Paris '),
  cast('varbinary', 'é'),
  cast('uuid', UUID),
  cast('ipaddress', '::1', '10.0.0.1'),
  cast('time(9)', '13:05:00.000000001'),
  cast('time(0) with time zone', '13:05:00+01:00', '12:05:00+00:00'),
  cast('timestamp(12)', '2024-02-29 13:05:00.000000000001'),
  cast('timestamp(3) with time zone', '2024-07-01 12:00:00 Europe/Oslo', '2024-07-01 10:00:00 UTC'),
  { type: 'interval day to second', values: ["interval '1' day", "interval '24' hour"] },
  { type: 'interval year to month', values: ["interval '1' year"] },
  { type: 'json', values: [`json '{"a": [1, "b"]}'`] },
  { type: 'array(varchar)', values: ["array['a', 'b']"] },
  { type: 'map(varchar, integer)', values: ["map(array['a'], array[1])"] },
];

/** Each database's own types, and the statements that define those that are not built in. */
const COLUMN_TYPES: Readonly<Record<string, { samples: ColumnTypeSample[]; setup?: string[] }>> = {
  PostgreSQL: {
    samples: POSTGRES,
    setup: [
      `do $$ begin
        create schema kit;
        create extension citext schema kit;
        create collation kit.any_case (provider = icu, locale = 'und-u-ks-level1', deterministic = false);
        create type kit.mood as enum ('sad', 'glad');
        create type kit.pair as (n numeric, s text);
        create domain kit.price as money;
      exception when duplicate_schema or unique_violation then null;
      end $$`,
    ],
  },
  MySQL: { samples: MYSQL },
  DuckDB: { samples: DUCKDB },
  SQLite: { samples: SQLITE },
  ClickHouse: { samples: CLICKHOUSE },
  Trino: { samples: TRINO },
};

/** Runs the checks of one kind of database's types, within a `describe`. */
export function runColumnTypes(kind: string, open: () => Promise<Database>): void {
  const { samples, setup = [] } = COLUMN_TYPES[kind]!;
  let database: Database;
  beforeAll(async () => {
    database = await open();
    for (const statement of setup) await database.execute(statement);
  });
  afterAll(() => database.close());
  for (const check of columnTypeChecks(samples)) test(check.name, () => check.run(database));
}
