import type { Expression, Predicate } from '@cubewright/dialects';
import { type CompositeCandidate, compositeCandidates, type KeyPair, repeatsIn } from './composite-links.ts';
import { EVIDENCE, mayBeKey, nameEvidence, valueEvidence } from './link-evidence.ts';
import { columnOf, relationOf, type Survey } from './survey.ts';
import { type Column, columnNamed, isNumeric, isReferenceTo, presentValues, readCounts, type Table } from './tables.ts';

/** A column whose values are the keys of another table. No row finds more than one there, but in a bridge. */
export interface Link {
  readonly from: Table;
  readonly column: Column;
  readonly to: Table;
  readonly key: Column;
  /** The rest of a key of several columns. */
  readonly further?: readonly KeyPair[];
  readonly isManyToMany?: true;
  /** How many rows find none, those with NULL included. */
  readonly unmatched: number;
}

export function pairsOf({ column, key, further = [] }: Link): KeyPair[] {
  return [{ column, key }, ...further];
}

interface Candidate {
  readonly to: Table;
  readonly key: Column;
  readonly evidence: number;
}

const LEAST_MATCHED = 0.5;

/** Why a table was not joined where a key or a name says that it should be. */
export interface Doubt {
  readonly from: Table;
  readonly text: string;
}

/** The declared foreign keys, and those that names suggest and the rows bear out. */
export async function findLinks(tables: readonly Table[], survey: Survey): Promise<{ links: Link[]; doubts: Doubt[] }> {
  const links: Link[] = [];
  const doubts: Doubt[] = [];
  for (const from of tables) {
    const joined: Table[] = [];
    for (const candidate of compositeCandidates(from, tables, survey)) {
      const found = await tryCompositeLink(from, candidate, survey);
      if (typeof found === 'string') {
        const names = candidate.pairs.map(({ column }) => column.name).join(', ');
        doubts.push({ from, text: `${from.name} was not joined to ${candidate.to.name} by ${names}, as ${found}.` });
      } else {
        links.push(found);
        joined.push(found.to);
      }
    }
    const others = tables.filter((table) => !joined.includes(table));
    for (const column of from.columns) {
      const found = await bestLink(from, column, candidates(from, column, others, survey), survey);
      if (typeof found === 'string') doubts.push({ from, text: found });
      else if (found) links.push(found);
    }
  }
  // Where two tables would each join the other, the facts are in the larger.
  const isReversed = (link: Link): boolean =>
    links.some(({ from, to }) => from === link.to && to === link.from && tables.indexOf(from) < tables.indexOf(to));
  return { links: links.filter((link) => !isReversed(link)), doubts };
}

/** Of the candidates with the best evidence, the one that most rows find. Otherwise the doubt, if there is one. */
async function bestLink(
  from: Table,
  column: Column,
  found: Candidate[],
  survey: Survey,
): Promise<Link | string | undefined> {
  let best: (Link & Candidate) | undefined;
  let doubt: string | undefined;
  for (const candidate of found.sort((a, b) => b.evidence - a.evidence)) {
    if (best && candidate.evidence < best.evidence) break;
    const outcome = await tryLink(from, column, candidate, survey);
    if (typeof outcome !== 'string') {
      if (!best || outcome.unmatched < best.unmatched) best = { ...candidate, ...outcome };
    } else if (candidate.evidence >= EVIDENCE.tableName) {
      doubt ??= `${from.name}.${column.name} was not joined to ${candidate.to.name}, as ${outcome}.`;
    }
  }
  return best ?? doubt;
}

/** The link, or the reason against it. */
async function tryLink(from: Table, column: Column, candidate: Candidate, survey: Survey): Promise<Link | string> {
  const { to, key, evidence } = candidate;
  if (familyOf(column) !== familyOf(key)) return `it is ${familyOf(column)} and ${key.name} there is ${familyOf(key)}`;
  if (!(await isUnique(to, key, survey))) return `${key.name} repeats there, and rows would count twice`;
  const [filled = 0, matched = 0] = await countMatches(from, to, [{ column, key }], survey);
  if (evidence < EVIDENCE.declared && matched <= filled * LEAST_MATCHED) return 'most of its values are not there';
  return { from, column, to, key, unmatched: from.rowCount - matched };
}

async function tryCompositeLink(from: Table, candidate: CompositeCandidate, survey: Survey): Promise<Link | string> {
  const { to, pairs, isDeclared } = candidate;
  const keys = pairs.map(({ key }) => key);
  if (pairs.some(({ column, key }) => familyOf(column) !== familyOf(key))) return 'their types differ';
  if (await repeatsIn(to, keys, survey)) return 'the key repeats there, and rows would count twice';
  const [filled = 0, matched = 0] = await countMatches(from, to, pairs, survey);
  if (!isDeclared && matched <= filled * LEAST_MATCHED) return 'most of its values are not there';
  return { from, to, ...pairs[0]!, further: pairs.slice(1), unmatched: from.rowCount - matched };
}

function candidates(from: Table, column: Column, tables: readonly Table[], survey: Survey): Candidate[] {
  const declared = from.foreignKeys.find(({ columns }) => columns.length === 1 && columns[0] === column.name);
  return tables
    .filter((to) => to !== from)
    .flatMap((to) =>
      to.columns.flatMap((key) => {
        if (declared) {
          const isTarget = isReferenceTo(declared, to) && columnNamed(to, declared.referencedColumns[0] ?? '') === key;
          return isTarget ? [{ to, key, evidence: EVIDENCE.declared }] : [];
        }
        if (!mayBeKey(to, key)) return [];
        const evidence =
          nameEvidence(from, column, to, key) ?? (survey.isOfFiles ? valueEvidence(column, key) : undefined);
        return evidence ? [{ to, key, evidence }] : [];
      }),
    );
}

async function isUnique(table: Table, key: Column, survey: Survey): Promise<boolean> {
  if (key.codes.filter((code) => key.values[code] !== null).length > presentValues(key).length) return false;
  if (key.codes.length === table.rowCount) return true;
  const argument = columnOf('t', key.name);
  const columns = (['count', 'countDistinct'] as const).map((name) => ({
    expression: { kind: 'aggregate', function: name, argument } as const,
  }));
  const [all, different] = await readCounts({ from: relationOf(table, 't'), columns }, survey);
  return all === different;
}

function countMatches(from: Table, to: Table, pairs: readonly KeyPair[], survey: Survey): Promise<number[]> {
  const equalities = pairs.map(
    ({ column, key }) =>
      ({ kind: 'compare', operator: '=', left: columnOf('f', column.name), right: columnOf('t', key.name) }) as const,
  );
  const { left, right } = equalities[0]!;
  const count = (argument: Expression) => ({ expression: { kind: 'aggregate', function: 'count', argument } as const });
  const on: Predicate = { kind: 'and', operands: equalities };
  const join = { type: 'left', relation: relationOf(to, 't'), on } as const;
  return readCounts({ from: relationOf(from, 'f'), joins: [join], columns: [count(left), count(right)] }, survey);
}

function familyOf(column: Column): string {
  if (isNumeric(column)) return 'a number';
  if (column.type === 'date' || column.type === 'timestamp') return 'a date';
  return column.type === 'text' ? 'text' : 'of another type';
}
