import type { Hierarchy, Level } from '@cubewright/calc/internal';
import type { Dialect } from '@cubewright/dialects';
import type * as neutral from '../model/index.ts';
import type { FactBinding } from './binding.ts';
import { ownKeyOf } from './fact-star.ts';
import type { Star, StarColumn, StarTable } from './star.ts';
import { StarBuilder } from './star-builder.ts';

/** Where the members of a hierarchy are read from: an inner join of the tables of `star`. */
export interface HierarchySource extends Pick<neutral.Hierarchy, 'needsAllTables'> {
  readonly hierarchy: Hierarchy;
  readonly modelled: neutral.Hierarchy;
  readonly star: Star;
  /** From the top, without the All level. */
  readonly levels: readonly LevelSource[];
  /** The star of the facts in whose very table it lies, if it has no other. */
  readonly homeFacts: Star | undefined;
  /** For a calendar, the facts whose years it covers. */
  readonly dated: readonly DatedFacts[] | undefined;
}

export interface DatedFacts {
  readonly star: Star;
  readonly year: StarColumn;
  readonly day: StarColumn;
}

export interface LevelSource extends Pick<neutral.Level, 'hideMemberIf' | 'uniquenessClaim'> {
  readonly level: Level;
  /** The columns that it adds to the key of the level above. Only a level with unique members may have several. */
  readonly keys: readonly StarColumn[];
  /** The last of them, whose value is `Member.key`. */
  readonly key: StarColumn;
  readonly name: StarColumn | undefined;
  readonly caption: StarColumn | undefined;
  readonly ordinal: StarColumn | undefined;
  readonly order: readonly StarColumn[];
  /** The parent's key, on a parent-child level. */
  readonly parentKeys: readonly StarColumn[];
  readonly unaryOperator: StarColumn | undefined;
  readonly nullParentValue: string | undefined;
  readonly dataMemberName: neutral.ParentKey['dataMemberName'] | undefined;
  readonly approxRowCount: number | undefined;
  /** One for each of `level.properties`. */
  readonly properties: readonly StarColumn[];
  /** Whether its key is the primary key, so that each row is one member. */
  readonly isRowKey: boolean;
  readonly period: neutral.Attribute['period'];
}

/** `hierarchy` is what MDX sees of `modelled`. */
export function sourceOf(
  hierarchy: Hierarchy,
  modelled: neutral.Hierarchy,
  dialect: Pick<Dialect, 'quoteIdentifier'>,
  facts: readonly FactBinding[],
): HierarchySource {
  const { tables } = modelled;
  const builder = new StarBuilder(tables.root, dialect);
  const placement = builder.place(tables, tables.root, builder.star.root);
  const column = (each: neutral.Column): StarColumn => builder.column(each, placement);

  const levels = modelled.levels.map((level, index): LevelSource => {
    const { attribute, parent } = level;
    const keys = ownKeyOf(level).map(column);
    return {
      level: hierarchy.levels[index + Number(hierarchy.hasAll)]!,
      keys,
      key: keys.at(-1)!,
      name: attribute.name && column(attribute.name),
      caption: attribute.caption && column(attribute.caption),
      ordinal: attribute.ordinal && column(attribute.ordinal),
      order: attribute.order?.map(column) ?? [],
      parentKeys: parent?.columns.map(column) ?? [],
      unaryOperator: level.unaryOperator && column(level.unaryOperator),
      nullParentValue: parent?.nullValue,
      dataMemberName: parent?.dataMemberName,
      hideMemberIf: level.hideMemberIf,
      uniquenessClaim: level.uniquenessClaim,
      approxRowCount: attribute.approxRowCount,
      properties: level.properties.map((property) => column(property.column)),
      isRowKey: attribute.isRowKey,
      period: attribute.period,
    };
  });
  return {
    hierarchy,
    modelled,
    star: builder.star,
    levels,
    needsAllTables: modelled.needsAllTables,
    homeFacts: modelled.isCalendar ? undefined : facts.find(({ star }) => isRootOf(builder.star, star))?.star,
    dated: modelled.isCalendar ? datedFacts(hierarchy, facts) : undefined,
  };
}

/** Whether one star is just the root of another. */
function isRootOf({ tables, root }: Star, other: Star): boolean {
  const rowsOf = ({ relation, filter }: StarTable): string => JSON.stringify([relation, filter]);
  return tables.length === 1 && rowsOf(root) === rowsOf(other.root);
}

function datedFacts({ levels }: Hierarchy, facts: readonly FactBinding[]): DatedFacts[] {
  return facts.flatMap(({ star, levels: bound }) => {
    const [year, day] = [levels[1]!, levels.at(-1)!].map(({ id }) => bound[id]?.key);
    return year && day ? { star, year, day } : [];
  });
}
