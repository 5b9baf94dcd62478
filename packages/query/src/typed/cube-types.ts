/**
 * Checks a query's names, and types its rows, against what `cubewright types` writes of a schema:
 *
 *     interface Cubes {
 *       Sales: { measures: { '[Measures].[Revenue]': 'Revenue' }; fields: { '[Store].[Country]': 'Country' } };
 *     }
 */
import type { Filter, Grouping, SelectQuery, ShownMeasure } from '../model/select-query.ts';
import type { Row, Table } from '../table/table.ts';

/** Each name that a query may use, with the key that it has in a row. */
interface CubeNames {
  readonly measures: Record<string, string>;
  readonly fields: Record<string, string>;
}

export type SchemaNames<Cubes> = { readonly [Name in keyof Cubes]: CubeNames };

type Frozen<Value> = { readonly [Key in keyof Value]: Readonly<Value[Key]> };

interface QueryOn<Name, Cube extends CubeNames>
  extends Frozen<Omit<SelectQuery, 'cube' | 'measures' | 'by' | 'filters'>> {
  readonly cube: Name;
  readonly measures?: readonly (
    | keyof Cube['measures']
    | (Omit<ShownMeasure, 'measure' | 'over'> & {
        readonly measure: keyof Cube['measures'];
        readonly over?: keyof Cube['fields'];
      })
    | { readonly formula: string; readonly as: string; readonly format?: string }
  )[];
  readonly by?: readonly (
    | keyof Cube['fields']
    | (Omit<Grouping, 'field'> & { readonly field: keyof Cube['fields'] })
  )[];
  readonly filters?: readonly (Frozen<Omit<Filter, 'field'>> & { readonly field?: keyof Cube['fields'] })[];
}

export type TypedQuery<Cubes extends SchemaNames<Cubes>> = {
  [Name in keyof Cubes]: QueryOn<Name, Cubes[Name]>;
}[keyof Cubes];

type KeyOf<Item, Keys extends Record<string, string>> = Item extends { readonly as: infer As extends string }
  ? As
  : Item extends { readonly measure: infer Name extends keyof Keys; readonly show: infer Show extends string }
    ? `${Keys[Name]} (${Show})`
    : Item extends
          | { readonly measure: infer Name extends keyof Keys }
          | { readonly field: infer Name extends keyof Keys }
      ? Keys[Name]
      : Keys[Item & keyof Keys];

type ItemsOf<Query, List extends string> = Query extends Record<List, readonly (infer Item)[]> ? Item : never;

/** A measure is typed as a number, which nearly all are. */
export type TypedRow<Cubes extends SchemaNames<Cubes>, Query extends TypedQuery<Cubes>> = {
  [Key in KeyOf<ItemsOf<Query, 'by'>, Cubes[Query['cube']]['fields']>]: string | null;
} & { [Key in KeyOf<ItemsOf<Query, 'measures'>, Cubes[Query['cube']]['measures']>]: number | null };

export interface TypedSelector<Cubes extends SchemaNames<Cubes>, Options> {
  select<const Query extends TypedQuery<Cubes>>(
    query: Query,
    options?: Options,
  ): Promise<Table<TypedRow<Cubes, Query>>>;
}

export interface Selector<Options> {
  select(query: SelectQuery, options?: Options): Promise<Table<Row>>;
}

/** An engine or a client, seen through the types of its schema: `typed<Cubes>()(engine)`. It changes nothing at run time. */
export function typed<Cubes extends SchemaNames<Cubes>>(): <Options>(
  selector: Selector<Options>,
) => TypedSelector<Cubes, Options> {
  return (selector) => selector as never;
}
