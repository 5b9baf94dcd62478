import type { Expression } from '@cubewright/dialects';
import { namesCode, wordsOf } from '../../data-files/column-names.ts';
import { columnOf, relationOf, type Survey } from './survey.ts';
import { type Column, isNumeric, presentValues, readCounts, type Table, uniqueness } from './tables.ts';

/** A column whose values are the keys of another table. No row finds more than one there. */
export interface Link {
  readonly from: Table;
  readonly column: Column;
  readonly to: Table;
  readonly key: Column;
  /** How many rows find none, those with NULL included. */
  readonly unmatched: number;
}

interface Candidate {
  readonly to: Table;
  readonly key: Column;
  readonly evidence: number;
}

/** From the weakest reason for a link to the strongest. */
const EVIDENCE = { values: 1, keyName: 2, partOfTableName: 3, tableName: 4, declared: 5 };
const LEAST_MATCHED = 0.5;

/** The declared foreign keys, and those that names suggest and the rows bear out. */
export async function findLinks(tables: readonly Table[], survey: Survey): Promise<Link[]> {
  const links: Link[] = [];
  for (const from of tables) {
    for (const { columns, references } of from.foreignKeys.filter(({ columns }) => columns.length > 1)) {
      survey.note(
        `${from.name} was not joined to ${references.name}, as the key has several columns: ${columns.join(', ')}.`,
      );
    }
    for (const column of from.columns) {
      const link = await bestLink(from, column, candidates(from, column, tables, survey), survey);
      if (link) links.push(link);
    }
  }
  // Where two tables would each join the other, the facts are in the larger.
  const isReversed = (link: Link): boolean =>
    links.some(({ from, to }) => from === link.to && to === link.from && tables.indexOf(from) < tables.indexOf(to));
  return links.filter((link) => !isReversed(link));
}

async function bestLink(from: Table, column: Column, found: Candidate[], survey: Survey): Promise<Link | undefined> {
  let best: (Link & Candidate) | undefined;
  for (const candidate of found.sort((a, b) => b.evidence - a.evidence)) {
    const { to, key, evidence } = candidate;
    if (best && evidence < best.evidence) break;
    const doubt = (reason: string): void => {
      if (evidence >= EVIDENCE.tableName)
        survey.note(`${from.name}.${column.name} was not joined to ${to.name}, as ${reason}.`);
    };
    if (familyOf(column) !== familyOf(key)) {
      doubt(`it is ${familyOf(column)} and ${key.name} there is ${familyOf(key)}`);
    } else if (!(await isUnique(to, key, survey))) {
      doubt(`${key.name} repeats there, and rows would count twice`);
    } else {
      const [filled = 0, matched = 0] = await countMatches(from, column, candidate, survey);
      const unmatched = from.rowCount - matched;
      if (evidence < EVIDENCE.declared && matched <= filled * LEAST_MATCHED) doubt('most of its values are not there');
      else if (!best || unmatched < best.unmatched) best = { ...candidate, from, column, unmatched };
    }
  }
  return best;
}

function candidates(from: Table, column: Column, tables: readonly Table[], survey: Survey): Candidate[] {
  const declared = from.foreignKeys.find(({ columns }) => columns.length === 1 && columns[0] === column.name);
  return tables
    .filter((to) => to !== from)
    .flatMap((to) =>
      to.columns.flatMap((key) => {
        if (declared) {
          const { references, referencedColumns } = declared;
          const isTarget = isSame(references.name, to.name) && isSame(referencedColumns[0] ?? '', key.name);
          return isTarget ? [{ to, key, evidence: EVIDENCE.declared }] : [];
        }
        if (!mayBeKey(to, key)) return [];
        const evidence =
          nameEvidence(from, column, to, key) ?? (survey.isOfFiles && hasSameValues(column, key) ? EVIDENCE.values : 0);
        return evidence > 0 ? [{ to, key, evidence }] : [];
      }),
    );
}

function mayBeKey(table: Table, column: Column): boolean {
  if (column.type === 'float' || column.type === 'boolean') return false;
  if (table.primaryKey.length === 1 && table.primaryKey[0] === column.name) return true;
  const isNamedSo = stemOf(column.name) === entityOf(table);
  return isNamedSo || column === table.columns[0] || (namesCode(column.name) && uniqueness(column) === 1);
}

function nameEvidence(from: Table, column: Column, to: Table, key: Column): number | undefined {
  const stem = stemOf(column.name);
  const entity = entityOf(to);
  const keyStem = stemOf(key.name);
  const isCode = namesCode(column.name);
  // `id` and a table's own `store_id` name its rows, and refer to nothing.
  if (stem === '' || (stem === entityOf(from) && uniqueness(column) === 1)) return undefined;

  const isOwnKey = keyStem === '' || keyStem === entity || keyStem === stem;
  const isAlike = wordsOf(column.name).join('') === wordsOf(key.name).join('');
  if (isOwnKey && (isAlike || isCode || !isNumeric(column))) {
    if (stem === entity && (isAlike || namesCode(key.name) === isCode || uniqueness(key) === 1))
      return EVIDENCE.tableName;
    if (isCode && namesCode(key.name) && stem.endsWith(entity)) return EVIDENCE.partOfTableName;
  }
  // Two files of the same kind, such as two months, are not facts and their dimension.
  const isTwin =
    uniqueness(column) === 1 && to.columns.every(({ name }) => from.columns.some((own) => own.name === name));
  if (isTwin || uniqueness(key) < 1) return undefined;
  if (isAlike && (isCode || !isNumeric(column)))
    return entity.includes(stem) ? EVIDENCE.partOfTableName : EVIDENCE.keyName;
  return isCode && namesCode(key.name) && keyStem !== '' && stem.endsWith(keyStem) ? EVIDENCE.keyName : undefined;
}

/** Small numbers are in every key, so only texts tell. */
function hasSameValues(column: Column, key: Column): boolean {
  if (column.type !== 'text' || key.type !== 'text' || uniqueness(column) === 1 || uniqueness(key) < 1) return false;
  const keys = new Set(key.values);
  const values = presentValues(column);
  return values.length > 1 && values.every((value) => keys.has(value));
}

async function isUnique(table: Table, key: Column, survey: Survey): Promise<boolean> {
  if (uniqueness(key) < 1 && key.codes.filter((code) => key.values[code] !== null).length > presentValues(key).length)
    return false;
  if (key.codes.length === table.rowCount) return true;
  const argument = columnOf('t', key.name);
  const columns = (['count', 'countDistinct'] as const).map((name) => ({
    expression: { kind: 'aggregate', function: name, argument } as const,
  }));
  const [all, different] = await readCounts({ from: relationOf(table, 't'), columns }, survey);
  return all === different;
}

function countMatches(from: Table, column: Column, { to, key }: Candidate, survey: Survey): Promise<number[]> {
  const left = columnOf('f', column.name);
  const right = columnOf('t', key.name);
  const count = (argument: Expression) => ({ expression: { kind: 'aggregate', function: 'count', argument } as const });
  const join = {
    type: 'left',
    relation: relationOf(to, 't'),
    on: { kind: 'compare', operator: '=', left, right },
  } as const;
  return readCounts({ from: relationOf(from, 'f'), joins: [join], columns: [count(left), count(right)] }, survey);
}

function familyOf(column: Column): string {
  if (isNumeric(column)) return 'a number';
  if (column.type === 'date' || column.type === 'timestamp') return 'a date';
  return column.type === 'text' ? 'text' : 'of another type';
}

function isSame(name: string, other: string): boolean {
  return name.toLowerCase() === other.toLowerCase();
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
