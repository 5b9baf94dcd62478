// A value is sent as text and cast by the server, as the driver would read a date in the process's time zone. Only a
// float is sent as a number, as the server's reading of its digits may be off by one bit.
import { type Parameter, type Sql, sql } from '@cubewright/dialects/authoring';

const FLOAT = /^(double|float)/;

export function bind(value: Parameter, nativeType = 'varchar'): Sql {
  if (value === null) return sql`cast(null as ${sql.raw(nativeType)})`;
  if (nativeType.endsWith('octets')) return sql`x${sql.lit(String(value))}`;
  if (FLOAT.test(nativeType)) {
    const [factor, exponent] = scaled(value);
    return sql`cast(cast(${factor} as double precision) * power(2e0, ${sql.lit(exponent)}) as ${sql.raw(nativeType)})`;
  }
  const text = sql`cast(${String(value)} as varchar(${sql.lit(String(value).length || 1)}))`;
  return nativeType.startsWith('varchar') ? text : sql`cast(${text} as ${sql.raw(nativeType)})`;
}

/** What stands for a value of some type in a prepared INSERT. */
export function placeholderFor(nativeType: string): string {
  if (FLOAT.test(nativeType)) return 'cast(? as double precision) * power(2e0, cast(? as integer))';
  return nativeType.startsWith('varchar') ? '?' : 'cast(? as varchar(40))';
}

/** The values for that. */
export function sendable(value: Parameter, nativeType: string): (Parameter | Buffer)[] {
  if (FLOAT.test(nativeType)) return scaled(value);
  if (value === null) return [null];
  return [nativeType.endsWith('octets') ? Buffer.from(String(value), 'hex') : String(value)];
}

/** The driver sends any whole number as a 64-bit integer, so a larger one goes as a factor and a power of two. */
function scaled(value: Parameter): [Parameter, number] {
  return Math.abs(Number(value)) < 2 ** 63 ? [value, 0] : [Number(value) / 2 ** 1000, 1000];
}
