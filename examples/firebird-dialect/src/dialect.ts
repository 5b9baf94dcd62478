import { type Dialect, defineDialect, sql } from '@cubewright/dialects/authoring';
import { inLists, selectLists } from './lists.ts';
import { bind } from './values.ts';

/** A row, and so a sort, holds 64 KiB at most. */
const TEXT = 'varchar(255)';
const TYPES = {
  text: TEXT,
  boolean: 'boolean',
  integer: 'integer',
  bigint: 'bigint',
  float: 'double precision',
  date: 'date',
  time: 'time',
  timestamp: 'timestamp',
};

export const firebirdDialect: Dialect = defineDialect({
  name: 'firebird',
  tupleIn: false,
  lacks: ['longDecimal', 'microseconds', 'schemas', 'renaming'],
  maxIdentifierLength: 31,
  maxParameters: 1000,
  literalsInGroups: true,

  typeName: ({ type, precision = 18, scale = 4 }) =>
    type === 'decimal' ? `numeric(${Number(precision)}, ${Number(scale)})` : TYPES[type],
  cast: (operand, type) =>
    sql`cast(${operand} as ${sql.raw(type.type === 'text' ? 'varchar(4000)' : firebirdDialect.typeName(type))})`,
  bind,
  // Equality ignores trailing spaces, and may ignore case. That of bytes does not, and the driver reads them as text.
  exact(operand, { column: { type, nativeType = TEXT, padded }, counted }) {
    if (type !== 'text') return undefined;
    const text = sql`cast(${padded ? sql`trim(trailing from ${operand})` : operand} as ${sql.raw(nativeType)} character set utf8)`;
    const bytes = sql`cast(${text} as varchar(${sql.lit(4 * Number(/\d+/.exec(nativeType)))}) character set octets)`;
    // COUNT(DISTINCT) pads even bytes with spaces.
    return counted ? sql`${bytes} || x'ff'` : bytes;
  },
  averaged: (operand) => sql`cast(${operand} as double precision)`,
  datePart: (part, operand) => (part === 'isoWeek' ? sql`extract(week from cast(${operand} as date))` : undefined),
  selectRow: (columns) => sql`select ${columns} from rdb$database`,
  page: ({ limit, offset }) =>
    sql.raw(`offset ${offset} rows${limit === undefined ? '' : ` fetch next ${limit} rows only`}`),
  selectLists,
  inLists,

  // The driver's `transactionControl` does what these say.
  begin: ['set transaction'],
  beginSnapshot: ['set transaction read only snapshot'],
  createTableAs(table, { query, columns }) {
    const definitions = columns().map(({ name, nativeType = TEXT }) => sql`${sql.id(name)} ${sql.raw(nativeType)}`);
    return [sql`create table ${table} (${sql.join(definitions)})`, sql`insert into ${table} ${query}`];
  },
  dropTable: (table) => sql`drop table ${table}`,

  listTables: () => sql`
    select null, trim(trailing from rdb$relation_name), iif(rdb$view_blr is null, 'table', 'view'), null
    from rdb$relations where coalesce(rdb$system_flag, 0) = 0`,
  listKeys: ({ name }) => sql`
    select k.rdb$constraint_name, own.rdb$field_name, null, target.rdb$relation_name, other.rdb$field_name
    from rdb$relation_constraints k
    join rdb$index_segments own on own.rdb$index_name = k.rdb$index_name
    left join rdb$ref_constraints r on r.rdb$constraint_name = k.rdb$constraint_name
    left join rdb$relation_constraints target on target.rdb$constraint_name = r.rdb$const_name_uq
    left join rdb$index_segments other
      on other.rdb$index_name = target.rdb$index_name and other.rdb$field_position = own.rdb$field_position
    where k.rdb$relation_name = ${name} and k.rdb$constraint_type in ('PRIMARY KEY', 'FOREIGN KEY')
    order by k.rdb$constraint_name, own.rdb$field_position`,
});
