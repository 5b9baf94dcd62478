import type { RawBuilder } from 'kysely';
import type { DriverColumn } from '../driver/driver.ts';
import type { ColumnDefinition, Parameter, TableName } from '../statement/value.ts';

/** A piece of SQL, made with Kysely's `sql` tag. */
export type Sql = RawBuilder<unknown>;

/** Values that all belong to one column. */
export interface ValueList {
  /** The database's own name for their type, as written in a CAST. */
  readonly nativeType: string;
  readonly values: readonly Parameter[];
}

/** A column of a query that a table is to be made of. */
type NewColumn = Pick<DriverColumn, 'name' | 'type' | 'nativeType'>;

/** The day of a date or timestamp, or a whole number: its year, its month from 1, or its ISO week from 1. */
export type DatePart = 'date' | 'year' | 'month' | 'isoWeek';

/** How one kind of database writes SQL. Make one with `defineDialect`, which fills in standard SQL. */
export interface Dialect {
  readonly name: string;
  /** The names it answers to in a schema's `<SQL dialect="…">`, best first. */
  readonly sqlNames: readonly string[];

  /** Whether it has GROUPING SETS. Without them, a statement that asks for them runs as a UNION ALL. */
  readonly groupingSets: boolean;
  /** Whether its GROUPING SETS take only plain columns. A statement with any other key then runs as a UNION ALL. */
  readonly groupingSetsOfColumns?: boolean | undefined;
  /** Whether an aggregate takes FILTER (WHERE …). */
  readonly aggregateFilter: boolean;
  /** Whether it has `(a, b) IN ((1, 2), (3, 4))`. */
  readonly tupleIn: boolean;
  /** Whether INSERT takes several rows after VALUES. Without that, it takes them from a UNION ALL. */
  readonly valuesList: boolean;
  /** Whether an expression keeps a boolean, date or time type in a result. If not, the statement says which it is. */
  readonly keepsTypes: boolean;
  /** What the database cannot do, or its tables cannot keep as given. The test kit does not try these. */
  readonly lacks: readonly (
    | 'boolean'
    | 'date'
    | 'time'
    /** A decimal of more than 15 digits. */
    | 'longDecimal'
    | 'foreignKey'
    /** Keys of any kind. A table is made without those that its definition has, and `listKeys` is not asked. */
    | 'primaryKey'
    /** Timestamps as fine as a microsecond. */
    | 'microseconds'
    /** Tables are named without one, and are listed with the schema `''`. */
    | 'schemas'
    /** Tables keep their names: `renameTable` is refused. */
    | 'renaming'
  )[];
  /**
   * The keyword of an inner join, for a planner that must be told not to loop over the product of small tables. A
   * relation is `narrowing`, and may be worth reading first, if WHERE tests it or one that it joins, and an index leads back.
   */
  readonly innerJoin: ((relation: { readonly narrowing: boolean }) => string) | undefined;
  /** A longer IN list is split. */
  readonly maxListLength: number;
  /** A statement with more values than this has them written as literals. */
  readonly maxParameters: number;
  /** The most characters in a statement. A load is split to fit. */
  readonly maxStatementLength?: number | undefined;
  /** The most bytes in a name. A longer alias is shortened, and a table or column is not made with a longer name. */
  readonly maxIdentifierLength?: number | undefined;
  /** Whether values in what is grouped are written out, for a database that takes no two placeholders for equal. */
  readonly literalsInGroups?: boolean | undefined;
  /**
   * Whether even a statement that reads nothing is slow. The types of columns are then asked for whole tables, in one
   * statement, and remembered for longer.
   */
  readonly slowStatements?: boolean | undefined;

  quoteIdentifier(name: string): string;
  quoteText(text: string): string;
  /** The placeholder at a position, counted from 1. */
  placeholder(position: number): string;
  /** The name of a type in CREATE TABLE. `key` marks a column of a primary or foreign key. */
  typeName(column: Omit<ColumnDefinition, 'name'> & { readonly key?: boolean }): string;
  cast(operand: Sql, type: Omit<ColumnDefinition, 'name'>): Sql;
  /** A value that has been converted for a column, given the column's type as the driver or `typeName` names it. */
  bind(value: Parameter, nativeType: string | undefined): Sql;
  /**
   * For a database whose equality is not that of the values it returns, as under a collation that ignores case: the
   * operand in a form that is equal exactly where it reads the same, or undefined if it already is. It is applied to
   * whatever is grouped, counted distinctly, joined as text, or compared with what `bind` gives (`bound`). What is
   * grouped is also selected in this form, so it must read as the operand does: a change of collation, but not a hash.
   * Only what is `counted` is never read.
   */
  readonly exact:
    | ((
        operand: Sql,
        context: { readonly column: DriverColumn; readonly bound: boolean; readonly counted?: boolean },
      ) => Sql | undefined)
    | undefined;
  /**
   * In place of `exact`, for a database in which few columns need it, or in which the exact form has another type. A
   * column that is `loose` is grouped by its spelling as well as itself, and is searched and counted by its spelling.
   */
  readonly looseEquality?:
    | {
        /** The text that a value reads as, under a collation that tells all texts apart. */
        spelling(operand: Sql, column: DriverColumn): Sql;
        /** A text column is `loose` if its collation takes the first of these for any of the others. */
        readonly twins: readonly string[];
      }
    | undefined;
  /**
   * What an aggregate is given in place of an operand that is no plain number, or undefined to leave it: money as a
   * decimal, or text in a form that fails where it is no numeral. `adds` is true for SUM and AVG, false for MIN and MAX.
   */
  readonly asNumber?:
    | ((operand: Sql, context: { readonly column: DriverColumn; readonly adds: boolean }) => Sql | undefined)
    | undefined;
  aliasRelation(relation: Sql, alias: Sql): Sql;
  /** A SELECT of one row, from no table. */
  selectRow(columns: Sql): Sql;
  /** True where the predicate is false or unknown. */
  isNotTrue(predicate: Sql): Sql;
  /** Whether a float is NaN, for a database in which neither `=` nor IN finds that. */
  readonly isNotANumber?: ((operand: Sql) => Sql) | undefined;
  /** Wraps each SUM, so that a database which adds decimals as doubles can round away the error. */
  roundSum(sum: Sql): Sql;
  /** Wraps what AVG is given, for a database that rounds an average to the type of its operand. */
  readonly averaged?: ((operand: Sql) => Sql) | undefined;
  /**
   * A part of a date, of a timestamp or of an ISO date as text, for a `Calendar`. Undefined leaves it to CAST and
   * EXTRACT. An ISO week has no such default, so without one a calendar cannot have weeks.
   */
  readonly datePart?: ((part: DatePart, operand: Sql) => Sql | undefined) | undefined;
  /**
   * The aggregate that interpolates a percentile, at a fraction from 0 to 1, if the database has an exact one. Without
   * it the values are read, and the engine interpolates.
   */
  readonly percentile?: ((operand: string, fraction: number) => string) | undefined;
  lowerCase(text: Sql): Sql;
  ordering(operand: Sql, order: { readonly direction: 'asc' | 'desc'; readonly nulls: 'first' | 'last' }): Sql;
  /** The clause that ends a statement which has a limit, an offset or both. `ordered` says that it follows an ORDER BY. */
  page(range: { readonly limit: number | undefined; readonly offset: number; readonly ordered?: boolean }): Sql;

  /** A SELECT whose columns are lists of equal length, each bound as one value. It makes long lists and loads fast. */
  readonly selectLists: ((lists: readonly (ValueList & { readonly name: string })[]) => Sql) | undefined;
  /** Whether the operands are among the rows of the lists, which hold no null. The default uses `selectLists`. */
  readonly inLists: ((operands: readonly Sql[], lists: readonly ValueList[]) => Sql) | undefined;

  /** The statements that begin a transaction; none if the database has no transactions. */
  readonly begin: readonly string[];
  /** The statements that begin a transaction and fix what it sees; none if the database has no snapshots. */
  readonly beginSnapshot: readonly string[];
  /** The statements that make a table of a query's rows, run in one transaction. `columns` may ask the database. */
  createTableAs(table: Sql, source: { readonly query: Sql; columns(): readonly NewColumn[] }): readonly Sql[];
  /** The statements that rename a table, run in one transaction. `replace` says that a table has the new name. */
  renameTable(table: TableName, options: { readonly to: string; readonly replace: boolean }): readonly Sql[];
  dropTable(table: Sql): Sql;
  /** The statement that refreshes a table's statistics after a load, if the database needs one. */
  readonly analyze: ((table: Sql) => Sql) | undefined;
  /** Selects schema (NULL where it lacks them), name, `table` or `view`, and estimated rows or NULL. */
  listTables(schema: string | undefined): Sql;
  /**
   * Selects a row per column of each primary and foreign key, in the key's order: the key's name, the column, and the
   * referenced schema, table and column, which are NULL for a primary key.
   */
  listKeys(table: TableName): Sql;
}
