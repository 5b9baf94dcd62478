import { isListed } from '../basics/is-listed.ts';
import { hasWord, namesCode, plainName } from '../reading/column-names.ts';
import { type Attribute, findHierarchies, findPeriods, namesLevel } from '../survey/hierarchies.ts';
import type { InferOptions } from '../survey/infer-options.ts';
import { entityOf, stemOf } from '../survey/link-evidence.ts';
import type { Link } from '../survey/links.ts';
import { isPeriod, roleOf } from '../survey/roles.ts';
import { isNumeric, type Table, uniqueness } from '../survey/tables.ts';
import type { DimensionPlan } from './plan.ts';

const namesCalendar = hasWord('time date dates day days calendar');
const namesDetail = hasWord('address street phone fax email mail url first last middle fname lname mi surname');
const NAMES_ROW = /name|title|label|desc/i;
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
  const { to: table, key } = link;
  const tableOf = ({ path }: Attribute): Table => path.at(-1)?.to ?? table;
  const withRole = (role: string): Attribute[] =>
    attributes.filter((attribute) => roleOf(attribute, tableOf(attribute), options) === role);
  const isKey = ({ name, path }: Attribute): boolean => name === (path.at(-1)?.key ?? key).name;
  const own = attributes.filter((attribute) => attribute.path.length === 0 && !isKey(attribute));

  const dates = withRole('time');
  const day = namesCalendar(table.name) ? dates.find((date) => uniqueness(date) === 1) : undefined;
  const label = labelOf(own, table);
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
  const leaf = { ...key, path: [] };
  const properties = own.filter((attribute) => attribute !== label && !withRole('empty').includes(attribute));
  return [{ name, kind: 'rows', link, isWholeTable: true, levels: [...parents, leaf], label, properties }, ...others];
}

function columnDimension(column: Attribute, kind: 'column' | 'time', link?: Link): DimensionPlan {
  return { name: plainName(column.name), kind, link, levels: [column] };
}

function hierarchyDimension(chain: readonly Attribute[], link?: Link): DimensionPlan {
  return { name: plainName(`${chain[0]!.name} to ${chain.at(-1)!.name}`), kind: 'hierarchy', link, levels: chain };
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

/** The text by which people know a row. */
function labelOf(columns: readonly Attribute[], table: Table): Attribute | undefined {
  const texts = columns.filter(
    (column) => column.type === 'text' && !column.values.includes(null) && uniqueness(column) > 0.8,
  );
  const plain = texts.filter(({ name }) => !namesCode(name) && !namesDetail(name));
  const named = plain.filter(({ name }) => /name|title/i.test(name)).sort((a, b) => uniqueness(b) - uniqueness(a));
  const isOwnName = ({ name }: Attribute): boolean =>
    [entityOf(table), `${entityOf(table)}name`, 'name', 'fullname'].includes(stemOf(name));
  return plain.find(isOwnName) ?? named[0] ?? plain.find(({ name }) => NAMES_ROW.test(name)) ?? plain[0];
}

/** Without a chain, one column that is named like a level or a name, or the only one there is, still groups the rows. */
function soleParent(groups: readonly Attribute[]): Attribute[] {
  const coarser = groups.filter((group) => group.type !== 'boolean' && uniqueness(group) < 1);
  const parent =
    coarser.find(({ name }) => namesLevel(name) || /name/i.test(name)) ??
    (coarser.length === 1 ? coarser[0] : undefined);
  return parent ? [parent] : [];
}
