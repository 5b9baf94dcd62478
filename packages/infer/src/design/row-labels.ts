import type { SqlValue } from '@cubewright/dialects';
import { hasWord, namesCode, wordsOf } from '../reading/column-names.ts';
import type { Attribute } from '../survey/hierarchies.ts';
import { entityOf, stemOf } from '../survey/link-evidence.ts';
import { type Column, type Table, uniqueness } from '../survey/tables.ts';

export const namesDetail = hasWord(
  'address street phone fax email mail url first last middle fname lname mi surname firstname lastname',
);
export const NAMES_ROW = /name|title|label|desc/i;
/** Each lengthens the schema's SQL. */
const MOST_NAMESAKES = 500;
const PARTS_OF_NAME = [/(first|given|fore)name$|^fname$|^vorname$/, /(last|family|sur)name$|^lname$|^nachname$/];

/** The texts by which people know a row: one column, a first and a last name, or none. */
export function labelOf(columns: readonly Attribute[], table: Table): Attribute[] {
  const texts = columns.filter(
    (column) => column.type === 'text' && !column.values.includes(null) && uniqueness(column) > 0.8,
  );
  const plain = texts.filter(({ name }) => !namesCode(name) && !namesDetail(name));
  const isOwnName = ({ name }: Attribute): boolean =>
    [entityOf(table), `${entityOf(table)}name`, 'name', 'fullname', 'companyname'].includes(stemOf(name));
  const own = plain.find(isOwnName);
  if (own) return [own];

  const person = personsName(columns);
  if (person.length > 0) return person;
  const named = plain.filter(({ name }) => /name|title/i.test(name)).sort((a, b) => uniqueness(b) - uniqueness(a));
  const label = named[0] ?? plain.find(({ name }) => NAMES_ROW.test(name)) ?? plain[0];
  return label ? [label] : [];
}

/** The keys of the rows that have the name of an earlier one under the same parents. All are of one sample. */
export function namesakesOf(key: Column, label: readonly Column[], parents: readonly Column[]): SqlValue[] {
  if (label.length === 0) return [];
  const firstKeys = new Map<string, number>();
  const namesakes = new Set<number>();
  for (const [row, code] of key.codes.entries()) {
    const path = [...parents, ...label].map(({ codes }) => codes[row]).join();
    if (!firstKeys.has(path)) firstKeys.set(path, code);
    else if (firstKeys.get(path) !== code) namesakes.add(code);
  }
  return Array.from(namesakes, (code) => key.values[code]!).slice(0, MOST_NAMESAKES);
}

function personsName(columns: readonly Attribute[]): Attribute[] {
  const parts = PARTS_OF_NAME.flatMap(
    (part) => columns.find(({ name, type }) => type === 'text' && part.test(wordsOf(name).join(''))) ?? [],
  );
  return parts.length === PARTS_OF_NAME.length ? parts : [];
}
