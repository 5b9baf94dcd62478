import { isListed } from '../basics/is-listed.ts';
import { hasWord, namesCode, plainName } from '../reading/column-names.ts';
import { type Attribute, findHierarchies, findPeriods, namesLevel } from '../survey/hierarchies.ts';
import type { InferOptions } from '../survey/infer-options.ts';
import { type Link, pairsOf } from '../survey/links.ts';
import { isPeriod, roleOf } from '../survey/roles.ts';
import { type Column, isNumeric, type Table, uniqueness } from '../survey/tables.ts';
import type { Tree } from '../survey/trees.ts';
import { levelNames } from './level-names.ts';
import type { DimensionPlan } from './plan.ts';
import { labelOf, NAMES_ROW, namesakesOf, namesDetail } from './row-labels.ts';

const namesCalendar = hasWord('time date dates day days calendar');
/** In a table with more rows, a column whose values mostly differ describes the rows and does not group them. */
const FEW_ROWS = 30;

/** A dimension for each of the fact table's own labels and dates, and one for each hierarchy among them. */
export function ownDimensions(attributes: readonly Attribute[], table: Table, options: InferOptions): DimensionPlan[] {
  const withRole = (role: string): Attribute[] =>
    attributes.filter((column) => roleOf(column, table, options) === role);
  const periods = findPeriods(withRole('label'));
  const others = withRole('label').filter((column) => !periods.flat().includes(column));
  return [
    ...withRole('time').map((column) => columnDimension(column, 'time')),
    ...withRole('label').map((column) => columnDimension(column, 'column')),
    ...[...periods, ...findHierarchies(others)].map((chain) => hierarchyDimension(chain)),
  ];
}

/** A dimension of the rows of a joined table, and one for each column and hierarchy that groups them. */
export function joinedDimensions(link: Link, attributes: readonly Attribute[], options: InferOptions): DimensionPlan[] {
  const table = link.to;
  const keys = pairsOf(link).map(({ key }) => key);
  const tableOf = ({ path }: Attribute): Table => path.at(-1)?.to ?? table;
  const withRole = (role: string): Attribute[] =>
    attributes.filter((attribute) => roleOf(attribute, tableOf(attribute), options) === role);
  const isKey = ({ name, path }: Attribute): boolean =>
    path.length > 0 ? name === path.at(-1)!.key.name : keys.some((key) => key.name === name);
  const own = attributes.filter((attribute) => attribute.path.length === 0 && !isKey(attribute));

  const dates = withRole('time');
  const day = namesCalendar(table.name) ? dates.find((date) => uniqueness(date) === 1) : undefined;
  const names = labelOf(own, table);
  const label = names.length === 1 ? names[0] : undefined;
  const groups = attributes.filter(
    (attribute) => !isKey(attribute) && isGrouping(attribute, tableOf(attribute), options),
  );
  const chains = day ? [] : findHierarchies(groups.filter((attribute) => attribute !== label));
  const others = [
    ...dates.filter((date) => date !== day && !isKey(date)).map((date) => columnDimension(date, 'time', link)),
    ...[...new Set([...groups, ...(label && !day ? [label] : [])])].map((group) =>
      columnDimension(group, 'column', link),
    ),
    ...chains.slice(1).map((chain) => hierarchyDimension(chain, link)),
  ];

  const name = plainName(table.name);
  if (day) return [{ name, kind: 'time', link, isWholeTable: true, levels: [day] }, ...others];

  const parents = chains[0] ?? soleParent(groups.filter((group) => group !== label));
  const levels = [...parents, ...keys.map((key) => ({ ...key, path: [] }))];
  const sampledKey = attributes.find((attribute) => attribute.path.length === 0 && attribute.name === link.key.name);
  const namesakes = sampledKey && !link.further ? namesakesOf(sampledKey, names, parents) : [];
  const properties = own.filter((attribute) => attribute !== label && !withRole('empty').includes(attribute));
  return [{ name, kind: 'rows', link, isWholeTable: true, levels, label: names, namesakes, properties }, ...others];
}

/** The rows of the table at the end of a path, or those of the facts, each by its name. */
export function rowsDimension(table: Table, key: Column, link?: Link, path: readonly Link[] = []): DimensionPlan {
  const others = table.columns.filter((column) => column !== key).map((column) => ({ ...column, path }));
  const label = labelOf(others, table);
  const namesakes = namesakesOf(key, label, []);
  const levels = [{ ...key, path }];
  return { name: plainName(table.name), kind: 'rows', link, isWholeTable: true, levels, label, namesakes };
}

/** The same rows, each under the one that it refers to. */
export function treeDimension(table: Table, tree: Tree, link?: Link, path: readonly Link[] = []): DimensionPlan {
  const name = plainName(`${table.name} by ${tree.parent.name}`);
  return { ...rowsDimension(table, tree.key, link, path), name, isWholeTable: false, tree };
}

/** What a link leads to beside its own table's columns: trees, and people, whom no one column names. */
export function reachedDimensions(
  link: Link,
  attributes: readonly Attribute[],
  trees: ReadonlyMap<Table, Tree>,
): DimensionPlan[] {
  return [...new Set(attributes.map(({ path }) => path.at(-1)))].flatMap((last) => {
    const { path } = attributes.find((attribute) => attribute.path.at(-1) === last)!;
    const { to: table, key } = last ?? link;
    const rows = rowsDimension(table, key, link, path);
    // A view has one key column.
    const tree = link.further ? undefined : trees.get(table);
    return [
      ...(last && rows.label!.length > 1 ? [rows] : []),
      ...(tree ? [treeDimension(table, tree, link, path)] : []),
    ];
  });
}

function columnDimension(column: Attribute, kind: 'column' | 'time', link?: Link): DimensionPlan {
  return { name: plainName(column.name), kind, link, levels: [column] };
}

function hierarchyDimension(chain: readonly Attribute[], link?: Link): DimensionPlan {
  const names = levelNames({ levels: chain, link });
  return { name: `${names[0]} to ${names.at(-1)}`, kind: 'hierarchy', link, levels: chain };
}

function isGrouping(attribute: Attribute, table: Table, options: InferOptions): boolean {
  const { name, values } = attribute;
  if (roleOf(attribute, table, options) !== 'label') return false;
  if (isListed(name, options.dimension)) return true;
  if (isNumeric(attribute)) return isPeriod(attribute);
  if (namesDetail(name) || (namesCode(name) && values.length * 2 > table.rowCount)) return false;
  const isNamedAfterTable = NAMES_ROW.test(name) && attribute.path.length > 0;
  return namesLevel(name) || isNamedAfterTable || table.rowCount <= FEW_ROWS || values.length * 2 <= table.rowCount;
}

/** Without a chain, one column that is named like a level or a name, or the only one there is, still groups the rows. */
function soleParent(groups: readonly Attribute[]): Attribute[] {
  const coarser = groups.filter((group) => group.type !== 'boolean' && uniqueness(group) < 1);
  const parent =
    coarser.find(({ name }) => namesLevel(name) || /name/i.test(name)) ??
    (coarser.length === 1 ? coarser[0] : undefined);
  return parent ? [parent] : [];
}
