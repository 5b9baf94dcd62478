/** What someone may see and do on the server. */
export interface Rights {
  /** Roles of the schema, which act as their union. Without them the catalog's roles apply, or else the schema's default. */
  readonly roles?: readonly string[];
  /** If given, the only catalogs that they see, each with any roles that apply there in place of `roles`. */
  readonly catalogs?: Readonly<Record<string, { readonly roles?: readonly string[] }>>;
  readonly permissions?: readonly Permission[];
  /** What row filters read, such as a tenant. Role providers are handed them too. */
  readonly attributes?: Readonly<Record<string, unknown>>;
}

/** To flush caches by the route, to refresh a cube, to read metrics, to see SQL, and to list a saved view for everyone. */
export type Permission = 'flush' | 'refresh' | 'metrics' | 'sql' | 'publish';
