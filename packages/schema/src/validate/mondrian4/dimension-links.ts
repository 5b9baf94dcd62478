import * as m4 from '../../model/mondrian4/index.ts';
import { quote } from '../../problems/quote.ts';
import type { Report } from '../context.ts';
import { namesOf } from '../lookup.ts';
import { unknownName } from '../unknown-name.ts';
import {
  type Context4,
  declaredAttribute,
  declaredTable,
  refuseBoth,
  refuseNamesakes,
  refuseOtherWidth,
} from './context.ts';
import { checkPath } from './dimensions.ts';
import { refuseOtherTables } from './tables.ts';

/** A measure group says once of each dimension how it is linked, and the columns at the two ends fit. */
export function dimensionLinks({ schema, cubes, report }: Context4): void {
  for (const cube of cubes) {
    for (const group of cube.measureGroups) new GroupLinks(group, cube, schema, report).check();
  }
}

class GroupLinks {
  private readonly owner: string;
  private readonly dimensions: readonly m4.DimensionUse[];

  constructor(
    private readonly group: m4.MeasureGroup,
    private readonly cube: m4.Cube,
    private readonly schema: m4.Schema4,
    private readonly report: Report,
  ) {
    this.owner = `Measure group ${quote(m4.groupNameOf(group))}`;
    this.dimensions = m4.dimensionsOf(cube, schema);
  }

  check(): void {
    const { group, cube, owner, report } = this;
    refuseNamesakes(owner, 'link for', group.dimensionLinks, ({ dimension }) => dimension, report);
    for (const link of group.dimensionLinks) {
      const isDated = cube.calendars.some(({ name }) => name === link.dimension);
      const dimension = isDated ? undefined : this.dimensionAt(link, 'dimension', link.dimension);
      if (dimension !== undefined) this.checkLink(link, dimension);
      if (isDated) this.checkDates(link);
    }

    for (const use of this.dimensions) this.checkManyToMany(use);

    const { missingLink } = this.schema;
    if (missingLink === 'ignore') return;
    const calendars = group === m4.factGroupsOf(cube)[0] ? [] : cube.calendars;
    for (const { name } of [...this.dimensions.filter(({ source }) => !source?.hanger), ...calendars]) {
      if (this.linkFor(name) !== undefined) continue;
      const message = `${owner} says nothing of the dimension ${quote(name)}. Link it, or say with a NoLink that it is unrelated.`;
      report[missingLink]([group], { code: 'SCHEMA_MISSING_LINK', message });
    }
  }

  private checkLink(link: m4.DimensionLink, dimension: m4.Dimension): void {
    const { group, schema, report } = this;
    if (link.kind === 'none') return;
    if (dimension.hanger) {
      this.refuse(link, `${quote(link.dimension)} is a hanger, which has no table to link to.`);
    } else if (link.kind === 'foreignKey') {
      refuseBoth(link, 'foreignKeyColumn', link.foreignKeyColumn, link.foreignKeyColumns, report);
      const columns = m4.foreignKeyOf(link, group.table);
      refuseOtherTables(columns, group.table, schema, report);
      this.checkTarget(link, columns.length, dimension);
    } else if (link.kind === 'reference') {
      this.checkReference(link, dimension);
    } else if (link.kind === 'bridge') {
      this.checkBridge(link, dimension);
    } else if (link.kind === 'fact') {
      const table = m4.keyTableOf(dimension);
      if (table !== undefined && group.type === 'fact') checkPath([link], group.table, table, schema, report);
    } else if (group.type === 'fact') {
      this.refuse(link, 'Only an aggregate group can have copies of columns.');
    } else {
      for (const { table = '', site } of m4.copiedColumnsOf(link, dimension))
        declaredTable(table, site, schema, report);
    }
  }

  private checkBridge(link: m4.BridgeLink, dimension: m4.Dimension): void {
    const { group, schema, report } = this;
    if (declaredTable(link.bridgeTable, [link, 'bridgeTable'], schema, report) === undefined) return;
    const { fromFacts, ...ofBridge } = m4.bridgeColumnsOf(link, group);
    refuseOtherTables(fromFacts, group.table, schema, report);
    refuseOtherTables(Object.values(ofBridge).flat(), link.bridgeTable, schema, report);
    this.checkTarget(link, 1, dimension);
    if (link.aggregation === 'weighted' && link.weightColumn === undefined) {
      this.refuse(link, 'A weighted bridge needs a weightColumn.');
    } else if (link.aggregation === 'fullCount' && link.weightColumn !== undefined) {
      const message = 'The weightColumn is ignored, as the aggregation is fullCount.';
      report.warning([link, 'weightColumn'], { code: 'SCHEMA_IGNORED_ATTRIBUTE', message });
    }
  }

  /** A dimension that is declared many-to-many is met by a key, at the table of its rows. */
  private checkManyToMany(use: m4.DimensionUse): void {
    const { name, source } = use;
    const link = this.linkFor(name);
    const declared = m4.manyToManyOf(use);
    if (link === undefined || link.kind === 'none' || source === undefined || this.group.type !== 'fact') return;
    if (declared === undefined) {
      if (use.use.weightColumn !== undefined)
        this.refuse(link, `${quote(name)} has a weightColumn, and so needs manyToMany="true".`);
      return;
    }
    const table = m4.keyTableOf(source);
    if (link.kind !== 'foreignKey' && link.kind !== 'reference') {
      this.refuse(link, `${quote(name)} is manyToMany, and so needs a ForeignKeyLink or a ReferenceLink.`);
    } else if (table !== undefined) {
      const attribute = m4.attributeNamed(source, link.attribute);
      const key = attribute ? m4.attributeColumns(attribute, 'key', source) : [];
      refuseOtherTables([...key, ...(declared.weight ? [declared.weight] : [])], table, this.schema, this.report);
    }
  }

  private checkDates(link: m4.DimensionLink): void {
    const { group, schema, report } = this;
    const columns = link.kind === 'foreignKey' ? m4.foreignKeyOf(link, group.table) : [];
    refuseOtherTables(columns, group.table, schema, report);
    if (link.kind === 'none' || (group.type === 'fact' && (link.kind === 'fact' || columns.length === 1))) return;
    this.refuse(
      link,
      'Only a fact group meets a calendar: by a FactLink, or a ForeignKeyLink with one column of dates.',
    );
  }

  private checkReference(link: m4.ReferenceLink, dimension: m4.Dimension): void {
    const via = this.dimensionAt(link, 'viaDimension', link.viaDimension);
    const attribute = via && declaredAttribute(link.viaAttribute, [link, 'viaAttribute'], via, this.report);
    if (via === undefined || attribute === undefined) return;
    this.checkTarget(link, m4.attributeColumns(attribute, 'key', via).length, dimension);

    const passed = new Set<m4.DimensionLink>();
    let step: m4.DimensionLink | undefined = link;
    for (; step?.kind === 'reference' && !passed.has(step); step = this.linkFor(step.viaDimension)) passed.add(step);
    if (step === undefined || step.kind === 'none' || step.kind === 'reference') {
      this.refuse(link, `The way through ${quote(link.viaDimension)} does not lead back to the facts.`);
    }
  }

  /** The attribute that a link of some columns refers to has as many, in one table. */
  private checkTarget(link: m4.DimensionLink, width: number, dimension: m4.Dimension): void {
    const { schema, report } = this;
    const name = 'attribute' in link ? link.attribute : undefined;
    const attribute =
      name === undefined
        ? m4.keyAttributeOf(dimension)
        : declaredAttribute(name, [link, 'attribute'], dimension, report);
    const key = attribute ? m4.attributeColumns(attribute, 'key', dimension) : [];
    if (attribute === undefined || key.length === 0) return;

    const whose = `attribute ${quote(attribute.name)}`;
    refuseOtherWidth([link], width, key.length, whose, report);
    if (new Set(m4.withOperands(key, schema.physicalSchema).map(({ table }) => table)).size > 1) {
      this.refuse(link, `A link needs a key that lies in one table, and that of ${whose} lies in several.`);
    }
  }

  private dimensionAt(link: m4.DimensionLink, field: string, name: string): m4.Dimension | undefined {
    const found = this.dimensions.find((each) => each.name === name);
    if (found !== undefined) return found.source;
    const [owner, known] = [`Cube ${quote(this.cube.name)}`, namesOf(this.dimensions)];
    this.report.error([link, field], unknownName({ owner, kind: 'dimension', name, known }));
    return undefined;
  }

  private linkFor(name: string): m4.DimensionLink | undefined {
    return this.group.dimensionLinks.find(({ dimension }) => dimension === name);
  }

  private refuse(link: m4.DimensionLink, message: string): void {
    this.report.error([link], { code: 'SCHEMA_INVALID_LINK', message });
  }
}
