import { namesCode, wordsOf } from '../reading/column-names.ts';
import { type Column, isNumeric, presentValues, type Table, uniqueness } from './tables.ts';

/** Why a column might refer to a table, from the weakest reason to the strongest. */
export const EVIDENCE = {
  /** Its texts are all in the key. */
  values: 1,
  /** `sku` and `sku`, or `home_region_id` and `region_id`. */
  keyName: 2,
  /** `ship_date_id` and `id` in `dates`. */
  partOfTableName: 3,
  /** `store_id` and `id` in `stores`. */
  tableName: 4,
  /** `store_id` and `store_id` in `old_stores`. */
  keyNameInKin: 5,
  /** `store_id` and `store_id` in `stores`. */
  keyAndTableName: 6,
  declared: 7,
};

export function mayBeKey(table: Table, column: Column): boolean {
  if (column.type === 'float' || column.type === 'boolean') return false;
  if (table.primaryKey.length === 1 && table.primaryKey[0] === column.name) return true;
  const isNamedSo = stemOf(column.name) === entityOf(table);
  return isNamedSo || column === table.columns[0] || (namesCode(column.name) && uniqueness(column) === 1);
}

export function nameEvidence(from: Table, column: Column, to: Table, key: Column): number | undefined {
  const stem = stemOf(column.name);
  const keyStem = stemOf(key.name);
  const entity = entityOf(to);
  const isCode = namesCode(column.name);
  const isAlike = wordsOf(column.name).join('') === wordsOf(key.name).join('');
  const isUnique = uniqueness(key) === 1;

  // `id` and a table's own `store_id` name its rows, and an amount is no reference.
  const namesOwnRows =
    uniqueness(column) === 1 && (isAlike ? stem === entityOf(from) : entityOf(from).startsWith(stem));
  if (stem === '' || namesOwnRows) return undefined;
  if (isNumeric(column) && !isCode && stem !== entity) return undefined;

  if (isAlike && stem === entity) return EVIDENCE.keyAndTableName;
  if (isAlike && isUnique && !isTwin(from, column, to))
    return entity.includes(stem) ? EVIDENCE.keyNameInKin : EVIDENCE.keyName;
  if (keyStem === '' || keyStem === entity) {
    if (stem === entity && (isUnique || namesCode(key.name))) return EVIDENCE.tableName;
    if (isCode && namesCode(key.name) && stem.endsWith(entity)) return EVIDENCE.partOfTableName;
  }
  const endsInKey = keyStem !== '' && keyStem !== stem && stem.endsWith(keyStem);
  return isCode && namesCode(key.name) && isUnique && endsInKey ? EVIDENCE.keyName : undefined;
}

/** Small numbers are in every key, so only texts tell. */
export function valueEvidence(column: Column, key: Column): number | undefined {
  if (column.type !== 'text' || key.type !== 'text' || uniqueness(column) === 1 || uniqueness(key) < 1)
    return undefined;
  const keys = new Set(key.values);
  const values = presentValues(column);
  return values.length > 1 && values.every((value) => keys.has(value)) ? EVIDENCE.values : undefined;
}

/** Two tables of the same kind, such as two months of sales, are not facts and their dimension. */
function isTwin(from: Table, column: Column, to: Table): boolean {
  const hasItsColumns = to.columns.every(({ name }) => from.columns.some((own) => own.name === name));
  return hasItsColumns && (uniqueness(column) === 1 || to.columns.length === from.columns.length);
}

/** What a key is the key of: `customer` for `CustomerID`, `customers_id` and `id_customer`, and nothing for `id`. */
export function stemOf(name: string): string {
  const words = wordsOf(name).filter((word, index) => index > 0 || !/^(id|fk)$/.test(word));
  const joined = words.join('');
  return singular(namesCode(name) ? joined.replace(/(id|key|sk|pk|fk|no|nr|num|number|code|#)$/, '') : joined);
}

/** What a table's rows are: `category` for `dim_categories`. */
export function entityOf({ name }: Table): string {
  const words = wordsOf(name);
  const meaningful = words.filter((word) => !/^(d|dim|dimension|tbl|lookup|lu|ref|master|list)$/.test(word));
  return singular((meaningful.length > 0 ? meaningful : words).join(''));
}

function singular(word: string): string {
  return word.replace(/ies$/, 'y').replace(/(?<=ss|x|ch|sh|tus)es$|(?<![su])s$/, '');
}
