import { namesCode } from '../reading/column-names.ts';
import { mayBeKey } from './link-evidence.ts';
import type { Link } from './links.ts';
import { namesEvents, namesParent } from './roles.ts';
import type { Survey } from './survey.ts';
import { type Column, columnNamed, isNumeric, isReferenceTo, type Table, uniqueness } from './tables.ts';

/** The columns by which the rows of a table refer to each other, as an employee's does to a manager's. */
export interface Tree {
  readonly key: Column;
  readonly parent: Column;
  /** Whether 0 stands for no parent. */
  readonly hasZeroRoot: boolean;
}

export function findTrees(tables: readonly Table[], links: readonly Link[], survey: Survey): Map<Table, Tree> {
  const trees = new Map<Table, Tree>();
  for (const table of tables) {
    for (const tree of candidates(table).filter(({ parent }) => !links.some(({ column }) => column === parent))) {
      const flaw = flawOf(tree, table);
      if (flaw) survey.note(`${table.name}.${tree.parent.name} was not made a hierarchy, as ${flaw}.`);
      else if (!trees.has(table)) trees.set(table, tree);
    }
  }
  return trees;
}

function candidates(table: Table): Tree[] {
  const ownKey = table.columns.find((column) => mayBeKey(table, column) && uniqueness(column) === 1);
  return table.columns.flatMap((parent) => {
    const declared = table.foreignKeys.find(({ columns }) => columns.length === 1 && columns[0] === parent.name);
    // The manager of a sale is no other sale, though the numbers of both are small.
    const isNamedSo = namesParent(parent.name) && (!namesEvents(table.name) || /^parent/i.test(parent.name));
    if (declared ? !isReferenceTo(declared, table) : !isNamedSo) return [];
    const key = declared ? columnNamed(table, declared.referencedColumns[0] ?? '') : ownKey;
    if (!key || key === parent || isNumeric(key) !== isNumeric(parent)) return [];

    const keys = new Set(key.values.map(String));
    const hasZeroRoot = !keys.has('0') && parent.values.some((value) => String(value) === '0');
    const named = parent.values.filter((value) => value !== null && !(hasZeroRoot && String(value) === '0'));
    const found = named.filter((value) => keys.has(String(value)));
    const hasRoot = named.length < parent.values.length;
    const isLikely =
      declared || (hasRoot && found.length * 2 > named.length && (namesCode(key.name) || !isNumeric(key)));
    return found.length > 0 && isLikely ? [{ key, parent, hasZeroRoot }] : [];
  });
}

function flawOf({ key, parent, hasZeroRoot }: Tree, table: Table): string | undefined {
  if (key.codes.length < table.rowCount) return 'the table has too many rows to check it';
  const textAt = ({ values, codes }: Column, row: number): string => String(values[codes[row]!] ?? '');
  const parents = new Map(Array.from(key.codes, (_, row) => [textAt(key, row), textAt(parent, row)]));
  const rooted = new Set(hasZeroRoot ? ['', '0'] : ['']);
  for (const start of parents.keys()) {
    const line = new Set<string>();
    for (let at = start; !rooted.has(at); at = parents.get(at)!) {
      if (!parents.has(at)) return `no row has the ${key.name} ${at}`;
      if (line.has(at)) return `the row with the ${key.name} ${at} is above itself`;
      line.add(at);
    }
    for (const each of line) rooted.add(each);
  }
  return undefined;
}
