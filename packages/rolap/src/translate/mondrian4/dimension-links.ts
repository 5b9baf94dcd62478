import { mondrian4 as m4 } from '@cubewright/schema/internal';
import type * as neutral from '../../model/index.ts';
import type { Context } from '../context.ts';
import type { CubeDimension } from './dimension.ts';
import type { Physical } from './physical.ts';

type Way = Pick<neutral.DimensionLink, 'route' | 'grain'>;

/** The ways from the facts of one measure group to the dimensions of its cube. */
export class DimensionLinks {
  constructor(
    private readonly group: m4.MeasureGroup,
    private readonly dimensions: readonly CubeDimension[],
    private readonly physical: Physical,
    private readonly context: Context,
  ) {}

  /** In the order of the cube's dimensions. */
  all(): neutral.DimensionLink[] {
    return this.dimensions.flatMap(({ name, dimension }) => {
      const link = this.linkFor(name);
      const way = link && this.wayOf(link);
      if (link === undefined || way === undefined) return [];
      const place = this.context.place(link);
      return dimension.hierarchies.map((hierarchy) => ({ dimension, hierarchy, ...way, place }));
    });
  }

  private wayOf(link: m4.DimensionLink): Way | undefined {
    const { group, physical } = this;
    const dimension = this.dimensionNamed(link.dimension);
    switch (link.kind) {
      case 'foreignKey':
        return this.enter([], m4.foreignKeyOf(link, group.table), dimension, link.attribute);
      case 'fact': {
        const key = dimension.columnsOf(dimension.declared(undefined), 'key').slice(-1);
        const route = physical.linksTo(key, group.table)!;
        // A calculated key may read tables beyond its own, which the dimension joins itself.
        const entry = physical.table(key[0]!.table!);
        return { route: route.slice(0, route.findIndex(({ to }) => to[0]!.table === entry) + 1) };
      }
      case 'reference':
        return this.refer(link, dimension);
      case 'none':
      case 'copy':
        return undefined;
    }
  }

  private refer(link: m4.ReferenceLink, dimension: CubeDimension): Way {
    const via = this.dimensionNamed(link.viaDimension);
    const { route } = this.wayOf(this.linkFor(via.name)!)!;
    const key = via.columnsOf(via.declared(link.viaAttribute), 'key');
    const reached = route.at(-1)?.to[0]?.table.relation.alias ?? this.group.table;
    const meetsOneRow = route.every(({ cardinality }) => cardinality === 'many-to-one');
    const onward = meetsOneRow ? this.physical.linksTo(key, reached) : undefined;
    if (onward !== undefined) return this.enter([...route, ...onward], key, dimension, link.attribute);

    const message = `The facts meet "${via.name}" by no key of a table that determines "${link.viaAttribute}".`;
    throw this.context.error('SCHEMA_INVALID_LINK', message, [link, 'viaAttribute']);
  }

  /** Goes on from a route, by joining some columns to the key of an attribute. */
  private enter(
    route: readonly neutral.Link[],
    columns: readonly m4.ColumnUse[],
    dimension: CubeDimension,
    attributeName: string | undefined,
  ): Way {
    const { physical } = this;
    const declared = dimension.declared(attributeName);
    const attribute = dimension.attribute(declared);
    const key = dimension.columnsOf(declared, 'key');
    // Where the table declares no key, the dimension's is taken on trust.
    const isUnique = physical.areUnique(key, key[0]!.table!) ?? declared === dimension.declared(undefined);
    const link: neutral.Link = {
      from: columns.map((use) => physical.column(use)),
      to: attribute.key,
      cardinality: isUnique ? 'many-to-one' : 'many-to-many',
    };
    const isFinest = isUnique && key[0]!.table === m4.keyTableOf(dimension.source);
    return { route: [...route, link], grain: isFinest ? undefined : attribute };
  }

  private linkFor(name: string): m4.DimensionLink | undefined {
    return this.group.dimensionLinks.find(({ dimension }) => dimension === name);
  }

  private dimensionNamed(name: string): CubeDimension {
    return this.dimensions.find((each) => each.name === name)!;
  }
}
