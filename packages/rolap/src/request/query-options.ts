import type { RoleChoice } from '../access/role-book.ts';

export interface QueryOptions {
  /** A role of the schema by name, one built in code, or a list that acts as their union. Else `defaultRole` applies. */
  readonly role?: RoleChoice | readonly RoleChoice[] | undefined;
  /**
   * What the host knows of the user, such as a tenant. A role's `RowFilter` that names an attribute keeps the rows that
   * have its value: a text, a number, a boolean, or a list of those. The others are not read.
   */
  readonly attributes?: Readonly<Record<string, unknown>> | undefined;
  /** Chooses formats and captions. It is a BCP 47 tag, or Java's `de_DE`; the engine's locale unless given. */
  readonly locale?: string | undefined;
  /** Whether the format `Currency` and the sign `¤` stay in the currency of the engine's locale, whatever `locale` is. */
  readonly keepCurrency?: boolean | undefined;
  /** The values of the statement's and the schema's parameters, by name. */
  readonly parameters?: Readonly<Record<string, unknown>> | undefined;
  /** What MDX's `UserName` gives. It grants nothing. */
  readonly userName?: string | undefined;
  /** What MDX's `CustomData()` gives. */
  readonly customData?: string | undefined;
  /** In place of the setting `ignoreInvalidMembersDuringQuery`: whether a member that does not exist is the null member. */
  readonly ignoreMissingMembers?: boolean | undefined;
  /** Aborting stops the query, in the database too, and it fails with `LIMIT_CANCELLED`. */
  readonly signal?: AbortSignal | undefined;
}
