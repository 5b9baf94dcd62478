import { Random } from '@cubewright/sample';
import { Expressions } from './expressions.ts';
import { Scope } from './scope.ts';
import type { HierarchyWords, Vocabulary } from './vocabulary.ts';

const FORMATS = ['#,##0.00', '0.0%', 'Standard', '$#,##0;($#,##0);zero;none'];

/** The same seed gives the same query. */
export function randomQuery(vocabulary: Vocabulary, seed: number): string {
  const random = new Random(seed, 'query');
  const ranked = vocabulary.hierarchies.map((each) => ({ each, rank: random.next() / each.levels.length }));
  const hierarchies = ranked.toSorted((a, b) => a.rank - b.rank).map(({ each }) => each);
  const scope = new Scope(vocabulary, random, hierarchies.slice(0, 3));
  const expressions = new Expressions(scope);

  const definitions = Array.from({ length: scope.integer(1, 3) }, (_, index) => define(scope, expressions, index));
  const measures = [...scope.measures.slice(vocabulary.measures.length), scope.oneOf(vocabulary.measures)];
  if (random.chance(0.2)) {
    definitions.push(`MEMBER [Measures].[Text] AS ${expressions.text(2)}`);
    measures.push('[Measures].[Text]');
  }

  const onRows = scope.hierarchies.slice(0, scope.integer(1, 2));
  const [spare] = scope.hierarchies.slice(onRows.length);
  const nonEmpty = (): string => (random.chance(0.3) ? 'NON EMPTY ' : '');
  return [
    `WITH ${definitions.join(' ')}`,
    `SELECT ${nonEmpty()}{${measures.join(', ')}} ON 0,`,
    `${nonEmpty()}${expressions.product(onRows, scope.integer(0, 2))} ON 1`,
    `FROM ${vocabulary.cube}`,
    spare && random.chance(0.6) ? `WHERE ${slicer(scope, spare)}` : '',
  ].join(' ');
}

function define(scope: Scope, expressions: Expressions, index: number): string {
  const hierarchy = scope.hierarchy();
  const solveOrder = scope.random.chance(0.3) ? `, SOLVE_ORDER = ${scope.integer(1, 3)}` : '';
  const kind = scope.oneOf(['measure', 'measure', 'measure', 'set', 'member']);

  if (kind === 'set') {
    const definition = `SET [Set ${index}] AS ${expressions.set(hierarchy, 2)}`;
    scope.sets.set(hierarchy, [`[Set ${index}]`]);
    return definition;
  }
  if (kind === 'member') {
    const name = `${hierarchy.name}.[Member ${index}]`;
    const difference = `${scope.storedMember(hierarchy)} - ${scope.storedMember(hierarchy)}`;
    const set = expressions.set(hierarchy, 0);
    scope.calculatedMembers.set(hierarchy, [name]);
    return `MEMBER ${name} AS ${scope.oneOf([`Aggregate(${set})`, `Sum(${set})${solveOrder}`, difference + solveOrder])}`;
  }
  const name = `[Measures].[Measure ${index}]`;
  const format = scope.random.chance(0.3) ? `, FORMAT_STRING = "${scope.oneOf(FORMATS)}"` : '';
  const definition = `MEMBER ${name} AS ${expressions.number(scope.integer(1, 3))}${solveOrder}${format}`;
  scope.measures.push(name);
  return definition;
}

function slicer(scope: Scope, hierarchy: HierarchyWords): string {
  const calculated = scope.calculatedMembers.get(hierarchy);
  if (calculated !== undefined) return scope.oneOf(calculated);
  const { members } = scope.level(hierarchy);
  return `{${[...new Set([scope.oneOf(members), ...(scope.random.chance(0.3) ? [scope.oneOf(members)] : [])])]}}`;
}
