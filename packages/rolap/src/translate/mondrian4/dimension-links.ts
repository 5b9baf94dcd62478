import { mondrian4 as m4 } from '@cubewright/schema/internal';
import type * as neutral from '../../model/index.ts';
import type { Context } from '../context.ts';
import type { CubeDimension } from './dimension.ts';
import type { Physical } from './physical.ts';

type Way = Pick<neutral.DimensionLink, 'route' | 'grain' | 'weight'>;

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
      const bridges = way.route.slice(0, way.grain && -1).filter(({ cardinality }) => cardinality === 'many-to-many');
      if (bridges.length > (way.grain ? 0 : 1)) {
        const message = `The way to "${name}" is many-to-many, so from there on it must follow keys that are unique.`;
        throw this.context.error('SCHEMA_INVALID_LINK', message, [link]);
      }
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
      case 'bridge':
        return this.cross(link, dimension);
      case 'none':
      case 'copy':
        return undefined;
    }
  }

  private cross(link: m4.BridgeLink, dimension: CubeDimension): Way {
    const { fromFacts, toFacts, toDimension, weight } = m4.bridgeColumnsOf(link, this.group);
    const columns = (uses: readonly m4.ColumnUse[]): neutral.Column[] => uses.map((use) => this.physical.column(use));
    const bridge: neutral.Link = { from: columns(fromFacts), to: columns(toFacts), cardinality: 'many-to-many' };
    return { ...this.enter([bridge], toDimension, dimension, undefined), weight: columns(weight)[0] };
  }

  private refer(link: m4.ReferenceLink, dimension: CubeDimension): Way {
    const via = this.dimensionNamed(link.viaDimension);
    const { route, grain, weight } = this.wayOf(this.linkFor(via.name)!)!;
    const key = via.columnsOf(via.declared(link.viaAttribute), 'key');
    const reached = route.at(-1)?.to[0]?.table.relation.alias ?? this.group.table;
    const isCoarse = grain !== undefined && route.at(-1)!.cardinality === 'many-to-many';
    const onward = isCoarse ? undefined : this.physical.linksTo(key, reached);
    if (onward !== undefined) return { weight, ...this.enter([...route, ...onward], key, dimension, link.attribute) };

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
    const from = columns.map((use) => physical.column(use));
    if (dimension.manyToMany !== undefined) {
      const { weight } = dimension.manyToMany;
      const link: neutral.Link = { from, to: attribute.key, cardinality: 'many-to-many' };
      return { route: [...route, link], weight: weight && physical.column(weight) };
    }
    // Where the table declares no key, the dimension's is taken on trust.
    const isUnique = physical.areUnique(key, key[0]!.table!) ?? declared === dimension.declared(undefined);
    const link: neutral.Link = { from, to: attribute.key, cardinality: isUnique ? 'many-to-one' : 'many-to-many' };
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
