import { byName } from './look-up.ts';
import type { Dimension, Model } from './model.ts';

type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

export function element(name: string, attributes: Attributes, children: readonly string[] = []): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ` ${key}="${String(value).replace(/[&<"]/g, (sign) => `&#${sign.charCodeAt(0)};`)}"`);
  const opening = `<${name}${written.join('')}`;
  if (children.length === 0) return `${opening}/>`;
  return `${opening}>\n${children.filter(Boolean).join('\n').replace(/^/gm, '  ')}\n</${name}>`;
}

export function columnsElement(name: 'Key' | 'ForeignKey', columns: readonly string[]): string {
  const children = columns.map((column) => element('Column', { name: column }));
  return element(name, {}, children);
}

/** A dimension that has a table of its own is joined by its `key`, or else by that table's `id`. */
export function dimensionElement(
  model: Model,
  dimension: Dimension,
  { hasOwnTable }: { hasOwnTable: boolean },
): string {
  const { key } = dimension;
  const { columns } = byName(model.tables, dimension.table);
  const levels = dimension.levels.map(({ name, column, levelType, parentColumn, unaryOperatorColumn }) =>
    element('Level', {
      name,
      column,
      levelType,
      parentColumn,
      uniqueMembers: parentColumn && true,
      unaryOperatorColumn,
      type: columns[column] === 'integer' ? 'Integer' : 'String',
    }),
  );
  const hierarchy = element(
    'Hierarchy',
    { hasAll: dimension.hasAll, allMemberName: 'All', primaryKey: hasOwnTable && !key ? 'id' : undefined },
    hasOwnTable
      ? [...(key ? [columnsElement('Key', key)] : []), element('Table', { name: dimension.table }), ...levels]
      : levels,
  );
  const type = dimension.levels[0]?.levelType && 'TimeDimension';
  return element('Dimension', { name: dimension.name, type }, [hierarchy]);
}
