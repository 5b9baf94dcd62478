import type { Call } from '../call.ts';
import type { Column, ColumnType, Field } from '../response/write-rowset.ts';
import type { Restrictions } from './restrictions.ts';

export type Row<Name extends string = string> = { readonly [Key in Name]?: Field };

export interface DiscoverCall extends Call {
  readonly restrictions: Restrictions;
}

/** The rows in runs, each of which is made only as it is written. */
export type Rows<Name extends string = string> = readonly Iterable<Row<Name>>[];

export interface RowsetDefinition<ColumnName extends string, RestrictionName extends string> {
  readonly name: string;
  /** OLE DB's, by which Excel knows the rowset. */
  readonly guid: string;
  readonly description: string;
  /** In the order in which they are written. */
  readonly columns: Readonly<Record<ColumnName, ColumnType>>;
  /** In OLE DB's order, since Excel finds one by its index. One that is no column is a field of the row all the same. */
  readonly restrictions: readonly RestrictionName[];
  /** The restrictions that `rows` applies. Every other is held against each row's field of that name. */
  readonly applies?: readonly NoInfer<RestrictionName>[];
  rows(
    call: DiscoverCall,
  ): Rows<NoInfer<ColumnName | RestrictionName>> | Promise<Rows<NoInfer<ColumnName | RestrictionName>>>;
}

export interface Rowset extends Omit<RowsetDefinition<string, string>, 'columns'> {
  readonly columns: readonly Column[];
}

export function defineRowset<ColumnName extends string, RestrictionName extends string>(
  definition: RowsetDefinition<ColumnName, RestrictionName>,
): Rowset {
  const columns = Object.entries<ColumnType>(definition.columns).map(([name, type]) => ({ name, type }));
  return { ...definition, columns };
}
