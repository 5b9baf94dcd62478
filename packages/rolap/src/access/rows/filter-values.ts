import { EngineError } from '../../errors.ts';
import type { Role, RowFilter } from '../../model/index.ts';

export type Attributes = Readonly<Record<string, unknown>> | undefined;

/** As text, which the database reads in the type of the column. They are in order, and each is there once. */
export type FilterValues = ReadonlyMap<RowFilter, readonly string[]>;

/** The values that each of a role's filters keeps for one user. */
export function filterValues({ name, rowFilters }: Role, attributes: Attributes): FilterValues {
  const valuesOf = ({ attribute, values }: RowFilter): readonly string[] =>
    attribute === undefined ? values : attributeValues(attribute, attributes, name);
  return new Map(rowFilters.map((filter) => [filter, [...new Set(valuesOf(filter))].sort()]));
}

function attributeValues(attribute: string, attributes: Attributes, role: string): string[] {
  const given = attributes && Object.hasOwn(attributes, attribute) ? attributes[attribute] : undefined;
  const values: readonly unknown[] = Array.isArray(given) ? Array.from(given) : [given];
  if (values.every(isComparable)) return values.map(String);

  const problem =
    given === undefined || given === null
      ? 'which the user does not have'
      : 'which must be a text, a number that is exact, a boolean, or a list of those';
  throw new EngineError({
    code: 'ACCESS_MISSING_ATTRIBUTE',
    message: `The role ${JSON.stringify(role)} filters rows by the attribute ${JSON.stringify(attribute)}, ${problem}.`,
  });
}

/** A longer number has been rounded on its way here, perhaps to that of another tenant. */
function isComparable(value: unknown): boolean {
  if (typeof value === 'number') return Math.abs(value) <= Number.MAX_SAFE_INTEGER;
  return typeof value === 'string' || typeof value === 'boolean' || typeof value === 'bigint';
}
