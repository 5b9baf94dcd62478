import * as m4 from '../../model/mondrian4/index.ts';
import { quote } from '../../problems/quote.ts';
import type { Report, Subject } from '../context.ts';
import {
  type Context4,
  declaredAttribute,
  declaredTable,
  ownerOf,
  refuseBoth,
  refuseNamesakes,
  refuseOtherWidth,
} from './context.ts';

/** A dimension has a name and a key, and each attribute has the columns that it needs. */
export function attributes({ schema, dimensions }: Context4): void {
  for (const { dimension, report } of dimensions) {
    const owner = ownerOf(dimension);
    if (dimension.name === undefined) {
      report.error([dimension], { code: 'SCHEMA_MISSING_VALUE', message: 'A dimension needs a name or a source.' });
    }
    refuseNamesakes(owner, 'attribute', dimension.attributes, ({ name }) => name, report);
    if (dimension.key !== undefined) declaredAttribute(dimension.key, [dimension, 'key'], dimension, report);
    else if (dimension.attributes.length > 1 && !dimension.hanger) {
      const message = `${owner} has several attributes, so "key" must name the one that facts refer to.`;
      report.error([dimension], { code: 'SCHEMA_NO_KEY', message });
    }

    for (const attribute of dimension.attributes) {
      if (!dimension.hanger) checkColumns(attribute, dimension, schema, report);
      for (const property of attribute.properties) {
        declaredAttribute(property.attribute, [property, 'attribute'], dimension, report);
      }
      if (attribute.levelType !== 'Regular' && dimension.type !== 'TIME') {
        const message = `Attribute ${quote(attribute.name)} is a period, so the type of its dimension must be TIME.`;
        report.error([attribute, 'levelType'], { code: 'SCHEMA_LEVEL_TYPE', message });
      }
    }
  }
}

/** Exactly one path of links leads from a dimension's key to each table that it reads. */
export function joinPaths({ schema, dimensions }: Context4): void {
  const { physicalSchema } = schema;
  for (const { dimension, report } of dimensions.filter((each) => !each.dimension.hanger)) {
    const start = m4.keyTableOf(dimension);
    if (start === undefined || m4.relationNamed(physicalSchema, start) === undefined) continue;
    for (const attribute of dimension.attributes) {
      for (const table of new Set(m4.columnsReadBy(attribute, dimension, physicalSchema).map((each) => each.table))) {
        if (m4.relationNamed(physicalSchema, table)) checkPath([attribute], start, table!, schema, report);
      }
    }
  }
}

/** A dimension has hierarchies of different names, whose levels show its attributes. */
export function hierarchies({ schema, dimensions }: Context4): void {
  for (const { dimension, report } of dimensions) {
    const owner = ownerOf(dimension);
    if (m4.hierarchiesOf(dimension).length === 0) {
      const message = `${owner} has no hierarchy: declare one, or let an attribute have its own.`;
      report.error([dimension], { code: 'SCHEMA_NO_HIERARCHY', message });
    }
    refuseNamesakes(owner, 'hierarchy', dimension.hierarchies, ({ name }) => name, report);
    for (const hierarchy of dimension.hierarchies) {
      const name = quote(hierarchy.name);
      if (m4.attributeNamed(dimension, hierarchy.name)?.hasHierarchy) {
        const message = `The attribute ${name} has a hierarchy of this name. Rename one, or give it hasHierarchy="false".`;
        report.error([hierarchy, 'name'], { code: 'SCHEMA_DUPLICATE_NAME', message });
      }
      if (hierarchy.levels.length === 0) {
        report.error([hierarchy], { code: 'SCHEMA_NO_LEVELS', message: `Hierarchy ${name} has no levels.` });
      }
      refuseNamesakes(`Hierarchy ${name}`, 'level', hierarchy.levels, (level) => level.name ?? level.attribute, report);
      for (const level of hierarchy.levels) checkLevel(level, dimension, schema, report);
    }
  }
}

export function checkPath(subject: Subject, from: string, to: string, schema: m4.Schema4, report: Report): void {
  const paths = m4.pathsBetween(schema.physicalSchema.links, from, to);
  const between = `from table ${quote(from)} to ${quote(to)}`;
  if (paths.length === 0) {
    const message = `No links lead ${between}. A link leads from its target, which holds the foreign key, to its source.`;
    report.error(subject, { code: 'SCHEMA_NO_JOIN_PATH', message });
  } else if (paths.length > 1) {
    const ways = paths.map((path) => path.map(describeStep).join(', then '));
    const message = `Several ways lead ${between}: ${ways.join('; or ')}. Declare the table again under another alias.`;
    report.error(subject, { code: 'SCHEMA_AMBIGUOUS_JOIN_PATH', message });
  }
}

function describeStep(link: m4.Link): string {
  const columns = m4.foreignKeyOf(link, link.target).map(({ name }) => quote(name));
  return `by ${columns.join(' and ')} to ${quote(link.source)}`;
}

function checkColumns(attribute: m4.Attribute, dimension: m4.Dimension, schema: m4.Schema4, report: Report): void {
  const owner = `Attribute ${quote(attribute.name)}`;
  const refuse = (code: `SCHEMA_${string}`, problem: string): void =>
    report.error([attribute], { code, message: `${owner} ${problem}` });
  const columns = (part: m4.AttributePart): m4.ColumnUse[] => m4.attributeColumns(attribute, part, dimension);

  for (const part of ['key', 'name', 'caption', 'orderBy'] as const) {
    refuseBoth(attribute, `${part}Column`, attribute[`${part}Column`], attribute[`${part}Columns`], report);
    for (const { table, site } of columns(part)) {
      if (table === undefined) refuse('SCHEMA_NO_TABLE', 'has no table. Give one to it or to its dimension.');
      else declaredTable(table, table === dimension.table ? [dimension, 'table'] : [site[0], 'table'], schema, report);
    }
  }
  if (columns('key').length === 0) refuse('SCHEMA_NO_COLUMN', 'needs a key.');
  if (columns('key').length > 1 && columns('name').length === 0) {
    refuse('SCHEMA_NO_COLUMN', 'has a key of several columns, so it needs a name column.');
  }
  if (columns('name').length > 1 || columns('caption').length > 1) {
    refuse('SCHEMA_INVALID_VALUE', 'takes one column for its name, and one for its caption.');
  }
}

function checkLevel(level: m4.Level, dimension: m4.Dimension, schema: m4.Schema4, report: Report): void {
  const { parentAttribute, closure } = level;
  const attribute = declaredAttribute(level.attribute, [level, 'attribute'], dimension, report);
  if (closure !== undefined) declaredTable(closure.table, [closure, 'table'], schema, report);
  if (parentAttribute === undefined) return;

  const parent = declaredAttribute(parentAttribute, [level, 'parentAttribute'], dimension, report);
  if (attribute === undefined || parent === undefined) return;
  const widthOf = (each: m4.Attribute): number => m4.attributeColumns(each, 'key', dimension).length;
  const whose = `attribute ${quote(attribute.name)}`;
  refuseOtherWidth([level, 'parentAttribute'], widthOf(parent), widthOf(attribute), whose, report);
}
