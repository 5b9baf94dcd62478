import { dottedName, levelsOf } from '../../cubes/level-names.ts';
import type { PlainCube } from '../../cubes/plain-cube.ts';
import type { LevelBinding, MeasureBinding } from '../../star/binding.ts';
import type { StarColumn } from '../../star/star.ts';
import { contentOf } from '../cube-names.ts';
import { lineageOf } from '../lineage.ts';
import { type Content, columnName, foreignKeysOf } from '../summary.ts';
import { instantiate, type Rules, type Template } from './rules.ts';

type NameTest = (name: string) => boolean;
type Values = Readonly<Record<string, string | undefined>>;

/** Something that a column holds if its name matches. Of several meanings, those of the lowest rank count. */
interface OwnMeaning {
  readonly content: Content;
  readonly rank: number;
  readonly matches: NameTest;
  /** The keys of the higher levels, which a collapsed dimension has too. */
  readonly above?: readonly StarColumn[];
}

/** With lineages, which compare across cubes. */
export interface Meaning extends OwnMeaning {
  readonly lineage: string;
  readonly ancestors: readonly string[];
}

/** A bare name is that of the source column alone. It does not say in which dimension, or by which aggregator. */
const RANKS = { factCount: 0, foreignKey: 1, named: 2, bare: 3 };

/** All that the rules let a column mean to some cubes over the same facts. */
export function meaningsFor(cubes: readonly PlainCube[], rules: Rules): Meaning[] {
  const summed = cubes
    .flatMap((cube) => cube.measures)
    .flatMap(({ measure, argument }) => (measure.rule.function === 'sum' && argument ? [columnName(argument)] : []));
  const countsFacts = anyOf([rules.factCount], { name: rules.factCount.name });

  return cubes.flatMap((cube) => {
    const [facts] = cube.facts;
    const meanings: OwnMeaning[] = [
      { content: { kind: 'factCount' }, rank: RANKS.factCount, matches: countsFacts },
      ...foreignKeysOf(facts).map((source) => ofForeignKey(source, rules)),
      ...levelsOf(facts).flatMap((level) => ofLevel(level, cube, rules)),
      ...cube.measures.flatMap((measure) => ofMeasure(measure, summed, rules)),
    ];
    return meanings.map((meaning) => ({
      ...meaning,
      lineage: lineageOf(meaning.content, facts.star),
      ancestors: (meaning.above ?? []).map((source) => lineageOf({ kind: 'key', source }, facts.star)),
    }));
  });
}

function ofForeignKey(source: StarColumn, { foreignKey }: Rules): OwnMeaning {
  const matches = anyOf(foreignKey ? [foreignKey] : [], { name: columnName(source) });
  return { content: { kind: 'key', source }, rank: RANKS.foreignKey, matches };
}

function ofLevel({ level, key, path, closureAncestor }: LevelBinding, cube: PlainCube, rules: Rules): OwnMeaning[] {
  const link = cube.factStar.group.links.find(({ dimension }) => dimension.name === level.hierarchy.dimension.name);
  const prefix = link?.aggregatePrefix;
  const meanings = (source: StarColumn, hierarchy: string, name: string): OwnMeaning[] => {
    const bare = { level_column_name: columnName(source) };
    const named = { hierarchy_name: hierarchy, level_name: name, usage_prefix: prefix };
    const common = { content: { kind: 'key', source }, above: path.slice(0, -1) } as const;
    return [
      { ...common, rank: RANKS.named, matches: beyond(rules.levels, bare, named) },
      { ...common, rank: RANKS.bare, matches: anyOf(rules.levels, bare) },
    ];
  };
  const hierarchy = dottedName(level.hierarchy);
  return [
    ...meanings(key, hierarchy, level.name),
    ...(closureAncestor ? meanings(closureAncestor, `${hierarchy}$Closure`, 'Closure') : []),
  ];
}

function ofMeasure(binding: MeasureBinding, summed: readonly (string | undefined)[], rules: Rules): OwnMeaning[] {
  const { measure, argument: source } = binding;
  const content = contentOf(binding);
  if (source === undefined || content === undefined) return [];
  const bare = { measure_column_name: columnName(source) };
  const named = (held: Content, values: Values): OwnMeaning => ({
    content: held,
    rank: RANKS.named,
    matches: beyond(rules.measures, bare, values),
  });

  const meanings = [named(content, { measure_name: measure.definition.name, aggregate_name: measure.aggregator })];
  const { rule } = measure;
  for (const { function: aggregator } of rule.value === 'part' ? [] : rule.parts) {
    meanings.push(named({ kind: 'part', aggregator, source }, { aggregate_name: aggregator }));
  }
  // A bare name is the sum where there is one, and never a count: it is as likely to be the counted key itself.
  const isSummed = summed.includes(bare.measure_column_name);
  if (isSummed ? rule.function === 'sum' : !rule.isCount) {
    meanings.push({ content, rank: RANKS.bare, matches: anyOf(rules.measures, bare) });
  }
  return meanings;
}

export function anyOf(templates: readonly Template[], values: Values): NameTest {
  const patterns = templates.map((template) => instantiate(template, values));
  return (name) => patterns.some((pattern) => pattern.test(name));
}

/** The names that match only with `more`. */
function beyond(templates: readonly Template[], bare: Values, more: Values): NameTest {
  const isBare = anyOf(templates, bare);
  const isNamed = anyOf(templates, { ...bare, ...more });
  return (name) => isNamed(name) && !isBare(name);
}
