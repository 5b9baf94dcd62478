import type { Dialect } from '@cubewright/dialects';
import type * as neutral from '../model/index.ts';
import type { LevelBinding } from './binding.ts';
import type { Star, StarColumn, StarTable } from './star.ts';
import { type Placement, StarBuilder } from './star-builder.ts';

/** A level's columns in a star of facts. */
export interface JoinedLevel extends Pick<LevelBinding, 'name' | 'repeatsFacts' | 'closureAncestor'> {
  readonly level: neutral.Level;
  /** Those that it adds to the key of the level above, or with unique members all. */
  readonly keys: readonly StarColumn[];
}

export interface JoinedHierarchy {
  readonly link: neutral.DimensionLink;
  /** The tables of the link's route, in its order. */
  readonly route: readonly StarTable[];
  readonly levels: readonly JoinedLevel[];
}

/**
 * The facts of a measure group, with all that they join. Every cube that draws on the group shares it.
 *
 * The names of planned aggregate tables depend on the order in which columns are made: links first, then measures.
 */
export class FactStar {
  readonly star: Star;
  /** One for each of the group's links. */
  readonly hierarchies: readonly JoinedHierarchy[];
  private readonly builder: StarBuilder;

  constructor(
    readonly group: neutral.MeasureGroup,
    dialect: Pick<Dialect, 'quoteIdentifier'>,
  ) {
    this.builder = new StarBuilder(group.table, dialect);
    this.star = this.builder.star;
    this.hierarchies = group.links.map((link) => this.join(link));
  }

  argumentOf({ argument }: neutral.Measure): StarColumn | undefined {
    return argument && this.builder.column(argument, this.builder.start);
  }

  private join(link: neutral.DimensionLink): JoinedHierarchy {
    const { builder } = this;
    const { tables, levels } = link.hierarchy;
    const passed = new Map(builder.start);
    const route = link.route.map((step) => {
      const held = builder.join(step, passed);
      passed.set(step.to[0]!.table, held);
      return held;
    });
    const entry = link.route.at(-1)?.to[0]?.table ?? tables.root;
    const placement = builder.place(tables, entry, route.at(-1) ?? this.star.root);

    const grain = levels.findIndex(({ attribute }) => attribute === link.grain);
    const joined = levels.map((level, index) => ({
      ...this.columnsOf(level, placement),
      repeatsFacts: grain >= 0 && index > grain && level.attribute.key.at(-1)!.table !== entry,
    }));
    return { link, route, levels: joined };
  }

  private columnsOf(level: neutral.Level, placement: Placement): Omit<JoinedLevel, 'repeatsFacts'> {
    const { builder } = this;
    const { attribute, closure } = level;
    const keys = ownKeyOf(level).map((column) => builder.column(column, placement));
    const name = attribute.name && builder.column(attribute.name, placement);
    const closureAncestor =
      closure &&
      builder.column(closure.ancestor, new Map([[closure.ancestor.table, builder.join(closure.link, placement)]]));
    return { level, keys, name, closureAncestor };
  }
}

/** The columns of a level's key that the level above does not give. */
export function ownKeyOf({ attribute, uniqueMembers }: neutral.Level): readonly neutral.Column[] {
  return uniqueMembers ? attribute.key : attribute.key.slice(-1);
}
