import type { Dialect } from '@cubewright/dialects';
import { findBridge } from '../model/find-bridge.ts';
import type * as neutral from '../model/index.ts';
import { SchemaError } from '../schema-files.ts';
import type { LevelBinding } from './binding.ts';
import { sharedColumn } from './coarse-link.ts';
import { type Star, type StarColumn, type StarTable, tablesOf } from './star.ts';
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
    private readonly dialect: Pick<Dialect, 'quoteIdentifier'>,
  ) {
    this.builder = new StarBuilder(group.table, dialect);
    this.star = this.builder.star;
    this.hierarchies = group.links.map((link) => this.join(link));
  }

  argumentOf({ argument }: neutral.Measure): StarColumn | undefined {
    return argument && this.builder.column(argument, this.builder.start);
  }

  /** The columns here that are one of a dimension's key columns. None if no level has it in its key. */
  keyColumnsAt(dimension: string, source: neutral.Column): StarColumn[] {
    const textOf = (column: neutral.Column): string => ('name' in column ? column.name : column.sql);
    const isSource = (column: neutral.Column): boolean =>
      column.table === source.table && textOf(column) === textOf(source);
    const levels = this.hierarchies.flatMap((each) => (each.link.dimension.name === dimension ? each.levels : []));
    return [...new Set(levels.flatMap(({ level, keys }) => keys.filter((_, at) => isSource(ownKeyOf(level)[at]!))))];
  }

  private join(link: neutral.DimensionLink): JoinedHierarchy {
    const { builder } = this;
    const { tables, levels } = link.hierarchy;
    const bridge = findBridge(link);
    if (bridge !== undefined) refuseTrees(link);
    const starts: Placement[] = [builder.start];
    const route = link.route.map((step) => {
      const held = builder.join(step, starts.at(-1)!, step === bridge ? link : undefined);
      starts.push(new Map([...starts.at(-1)!, [step.to[0]!.table, held]]));
      return held;
    });
    const entry = link.route.at(-1)?.to[0]?.table ?? tables.root;
    const placement = builder.place(tables, entry, route.at(-1) ?? this.star.root);
    if (bridge !== undefined && link.weight !== undefined) {
      const weight = builder.column(link.weight, new Map([...starts.at(-1)!, ...placement]));
      this.star.weights.set(route[link.route.indexOf(bridge)]!, weight);
    }

    const joined =
      link.grain === undefined
        ? levels.map((level) => this.wholeLevel(level, placement))
        : this.coarseLevels(link, starts.at(-2)!, placement);
    return { link, route, levels: bridge ? joined.map((level) => ({ ...level, repeatsFacts: true })) : joined };
  }

  private wholeLevel(level: neutral.Level, placement: Placement): JoinedLevel {
    return {
      ...this.columnsOf(level, (column) => this.builder.column(column, placement)),
      closureAncestor: level.closure && this.columnBeyond(level.closure.link, level.closure.ancestor, placement),
      repeatsFacts: false,
    };
  }

  /** The levels down to the link's grain, each of which has a fact once. `start` has the tables before its last join. */
  private coarseLevels(link: neutral.DimensionLink, start: Placement, placement: Placement): JoinedLevel[] {
    const { tables, levels } = link.hierarchy;
    const fansOut = (column: neutral.Column): boolean =>
      [...tablesOf([this.builder.column(column, placement)])].some((table) => table.link?.fansOut);
    const columnFor = (column: neutral.Column): StarColumn => {
      if (!fansOut(column)) return this.builder.column(column, placement);
      const shared = sharedColumn(link.route.at(-1)!, tables, column, this.dialect);
      return this.columnBeyond(shared.link, shared.column, start);
    };

    const grain = levels.findIndex(({ attribute }) => attribute === link.grain);
    return (grain < 0 ? levels : levels.slice(0, grain + 1)).map((level) => ({
      ...this.columnsOf(level, columnFor),
      closureAncestor: undefined,
      // Only the data can tell whether a level of another hierarchy has a member for every fact.
      repeatsFacts: grain < 0 && level.attribute.key.some(fansOut),
    }));
  }

  private columnsOf(
    level: neutral.Level,
    columnFor: (column: neutral.Column) => StarColumn,
  ): Pick<JoinedLevel, 'level' | 'keys' | 'name'> {
    const { name } = level.attribute;
    return { level, keys: ownKeyOf(level).map(columnFor), name: name && columnFor(name) };
  }

  /** A column of the table that one more link leads to. */
  private columnBeyond(link: neutral.Link, column: neutral.Column, placement: Placement): StarColumn {
    return this.builder.column(column, new Map([[column.table, this.builder.join(link, placement)]]));
  }
}

/** A subtree's cells are folded from those of its members, which would count a fact once for each that it reaches. */
function refuseTrees({ dimension, hierarchy, place }: neutral.DimensionLink): void {
  const tree = hierarchy.levels.find(({ isParentChild }) => isParentChild);
  if (tree === undefined) return;
  const message = `The dimension "${dimension.name}" is many-to-many, so its level "${tree.name}" cannot be parent-child. Give each generation a level.`;
  throw new SchemaError({ code: 'SCHEMA_INVALID_LINK', message, ...place });
}

/** The columns of a level's key that the level above does not give. */
export function ownKeyOf({ attribute, uniqueMembers }: neutral.Level): readonly neutral.Column[] {
  return uniqueMembers ? attribute.key : attribute.key.slice(-1);
}
