import { isListed } from '../basics/is-listed.ts';
import { type Bridge, linksAcross } from './bridges.ts';
import type { Link } from './links.ts';
import { namesEvents, roleOf } from './roles.ts';
import type { Survey } from './survey.ts';
import { type Table, uniqueness } from './tables.ts';

/** The tables that become cubes: those that refer to others and that none refers to. Never empty. */
export function findFacts(
  tables: readonly Table[],
  links: readonly Link[],
  bridges: readonly Bridge[],
  survey: Survey,
): Table[] {
  const { options, isOfFiles } = survey;
  if (options.fact) return tables.filter(({ name }) => isListed(name, options.fact));

  const linksOf = (table: Table): Link[] => links.filter(({ from }) => from === table);
  /** Posts that have tags are facts none the less. */
  const isReferredTo = (table: Table): boolean =>
    links.some((link) => link.to === table && !(bridges.some(({ near }) => near === link) && hasMeasure(table)));
  const hasMeasure = (table: Table): boolean =>
    table.columns.some(
      (column) =>
        roleOf(column, table, options) === 'measure' && !linksOf(table).some((link) => link.column === column),
    );
  const isBridge = (table: Table): boolean => bridges.some(({ near }) => near.from === table);
  /** A copy of a dimension has the same key as it, once in each row. */
  const isCopy = (table: Table): boolean => {
    const [first] = table.columns;
    const hasItsKey = ({ to, key }: Link): boolean =>
      key.name === first?.name && to.columns.length > 2 && isMostlyIn(table, to);
    return first !== undefined && uniqueness(first) === 1 && links.some((link) => link.to !== table && hasItsKey(link));
  };

  const stars = tables.filter((table) => {
    if (isReferredTo(table)) return namesEvents(table.name) && hasMeasure(table) && linksOf(table).length > 0;
    return !isCopy(table) && linksOf(table).length >= (hasMeasure(table) || isOfFiles ? 1 : 2);
  });
  // A table on its own is a cube too if it was given as a file, or is not dwarfed by the stars.
  const flat = tables.filter((table) => {
    if (stars.includes(table) || isReferredTo(table) || isCopy(table) || !hasMeasure(table)) return false;
    return (
      isOfFiles || namesEvents(table.name) || stars.every((star) => star.rowCount < table.rowCount || isBridge(star))
    );
  });
  const found = tables.filter((table) => stars.includes(table) || flat.includes(table));
  // A bridge is a cube only if no other cube crosses it.
  const isCrossed = (bridge: Bridge): boolean =>
    found.some((table) => !isBridge(table) && linksAcross(bridge, table, linksOf(table)).length > 0);
  const facts = found.filter((table) => !bridges.some((bridge) => bridge.near.from === table && isCrossed(bridge)));
  return facts.length > 0 ? facts : tables.slice(0, 1);
}

function isMostlyIn(table: Table, other: Table): boolean {
  const shared = table.columns.filter(({ name }) => other.columns.some((column) => column.name === name));
  return shared.length * 4 >= table.columns.length * 3;
}
