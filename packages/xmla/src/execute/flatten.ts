import { quoteName, type SelectStatement } from '@cubewright/mdx-parser';
import type { Axis, CellValue, CubeBrowser, Level, Member, Result } from '@cubewright/rolap';
import type { Catalog } from '../access/catalogs.ts';
import type { Call } from '../call.ts';
import type { Column, Field, Table } from '../response/write-rowset.ts';
import { cellErrorText } from './cell-errors.ts';
import { type ListedProperty, propertiesFor } from './member-properties.ts';

/** A column that describes one hierarchy of an axis, with its value at each position. */
interface Heading extends Column {
  readonly axis: number;
  readonly values: readonly CellValue[];
}

const CAPTION: ListedProperty = { name: 'MEMBER_CAPTION', level: undefined };

/**
 * A result as a table, by OLE DB's flattening rule. Each tuple of the first axis is a column. The other axes make the
 * rows, with a column for each property of each level down to the lowest that they reach.
 */
export async function flatten(select: SelectStatement, { engine, options }: Catalog, call: Call): Promise<Table> {
  let headings: Heading[] = [];
  const inspect = async (result: Result, browser: CubeBrowser): Promise<void> => {
    const found: Heading[] = [];
    for (let axis = result.axes.length - 1; axis > 0; axis--) {
      for (const [index, hierarchy] of result.axes[axis]!.hierarchies.entries()) {
        const listed = select.axes[axis]!.properties;
        const properties = propertiesFor(hierarchy, listed);
        const columns = await describe(browser, result.axes[axis]!, index, listed.length > 0 ? properties : [CAPTION]);
        found.push(...columns.map((column) => ({ ...column, axis })));
      }
    }
    headings = found;
  };
  const result = await engine.query(select, { ...options, inspect });

  const names = result.axes[0]?.tuples.map((tuple) => tuple.map(({ uniqueName }) => uniqueName).join('.')) ?? ['Value'];
  const columns = [...headings, ...names.map((name): Column => ({ name, type: 'variant' }))];
  return { columns, rows: rowsOf(result, headings, names.length, cellErrorText(call)), warnings: result.warnings };
}

async function describe(
  browser: CubeBrowser,
  axis: Axis,
  index: number,
  properties: readonly ListedProperty[],
): Promise<Omit<Heading, 'axis'>[]> {
  const members = axis.tuples.map((tuple) => tuple[index]!);
  const lowest = members.reduce((depth, { level }) => Math.max(depth, level.depth), -1);
  const hasOwnRow = (level: Level): boolean => members.some((member) => member.level === level && !member.isAll);
  const levels = browser.cube.levels.filter(
    (level) =>
      level.hierarchy === axis.hierarchies[index] && level.depth <= lowest && (!level.isAll || hasOwnRow(level)),
  );

  const columns: Omit<Heading, 'axis'>[] = [];
  for (const level of levels) {
    const owners = members.map((member) => ancestorAt(browser, member, level));
    for (const { name } of properties.filter((property) => hasProperty(level, property))) {
      const above = owners.filter((owner, position): owner is Member => !!owner && owner !== members[position]);
      const inherited = await readAbove(browser, [...new Set(above)], name);
      const values = owners.map((owner) => {
        if (owner === undefined) return null;
        return name === CAPTION.name ? owner.caption : (inherited.get(owner) ?? axis.property(owner, name));
      });
      const type = values.every((value) => value === null || typeof value === 'string') ? 'string' : 'variant';
      columns.push({ name: `${level.uniqueName}.${quoteName(name)}`, type, values });
    }
  }
  return columns;
}

/** A bare name is wanted for every level, unless it is one level's own property. */
function hasProperty(level: Level, property: ListedProperty): boolean {
  if (property.level !== undefined) return property.level === level;
  const declares = ({ properties }: Level): boolean =>
    properties.some(({ name }) => name.toUpperCase() === property.name.toUpperCase());
  return declares(level) || !level.hierarchy.levels.some(declares);
}

function ancestorAt(browser: CubeBrowser, member: Member, level: Level): Member | undefined {
  let ancestor: Member | undefined = member;
  while (ancestor !== undefined && ancestor.level.depth > level.depth) ancestor = browser.parent(ancestor);
  return ancestor?.level === level ? ancestor : undefined;
}

async function readAbove(browser: CubeBrowser, members: Member[], name: string): Promise<Map<Member, CellValue>> {
  if (name === CAPTION.name || members.length === 0) return new Map();
  const values = await browser.properties(members, [name]);
  return new Map(members.map((member, index) => [member, values[index]![0]!]));
}

function* rowsOf(
  result: Result,
  headings: readonly Heading[],
  width: number,
  errorText: (error: Error) => string,
): Generator<Field[]> {
  const sizes = result.axes.map((axis, index) => (index === 0 ? 1 : axis.tuples.length));
  const strides = sizes.map((_, axis) => sizes.slice(0, axis).reduce((product, size) => product * size, 1));
  const height = sizes.reduce((product, size) => product * size, 1);
  for (let row = 0; row < height; row++) {
    const fields: Field[] = headings.map(({ axis, values }) => values[Math.floor(row / strides[axis]!) % sizes[axis]!]);
    for (let column = 0; column < width; column++) {
      const { value, error } = result.cell(row * width + column);
      fields.push(error === undefined ? value : `#ERR: ${errorText(error)}`);
    }
    yield fields;
  }
}
