import type { DimensionLink } from './measure-group.ts';
import type { Link } from './table.ts';

/**
 * The *bridge* of a many-to-many dimension: the join of its route by which a fact reaches several members. The rows that
 * a fact meets at a grain are no bridge, as they are all of one member.
 */
export function findBridge({ route, grain }: DimensionLink): Link | undefined {
  return (grain === undefined ? route : route.slice(0, -1)).find(({ cardinality }) => cardinality === 'many-to-many');
}
