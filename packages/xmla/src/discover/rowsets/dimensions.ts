import { quoteName } from '@cubewright/mdx-parser';
import type { Cube, Hierarchy, Level } from '@cubewright/rolap';
import type { Catalog } from '../../access/catalogs.ts';
import { levelNumber } from '../../level-number.ts';
import { DIMENSION_TYPES, LEVEL_TYPES, levelDataTypeOf, originOf, visibilityOf } from '../codes.ts';
import { defineRowset, type Row } from '../rowset.ts';
import {
  CUBE_COLUMNS,
  CUBE_RESTRICTIONS,
  catalogsOf,
  hierarchiesOf,
  inEachCube,
  levelFields,
  levelsOf,
} from '../scope.ts';

const READ_ONLY = { IS_VIRTUAL: false, IS_READWRITE: false, DIMENSION_UNIQUE_SETTINGS: 0 };

const UNIQUE_KEYS = 1;
const UNIQUE_NAMES = 2;
const GROUPING = { encouraged: 1, discouraged: 2 };
const STRUCTURES = { balanced: 0, ragged: 1, unbalanced: 2 };

export const dimensions = defineRowset({
  name: 'MDSCHEMA_DIMENSIONS',
  guid: 'C8B522D9-5CF3-11CE-ADE5-00AA0044773D',
  description: 'The dimensions of each cube, and under a blank cube name the shared ones.',
  columns: {
    ...CUBE_COLUMNS,
    DIMENSION_NAME: 'string',
    DIMENSION_UNIQUE_NAME: 'string',
    DIMENSION_GUID: 'uuid',
    DIMENSION_CAPTION: 'string',
    DIMENSION_ORDINAL: 'unsignedInt',
    DIMENSION_TYPE: 'short',
    DIMENSION_CARDINALITY: 'unsignedInt',
    DEFAULT_HIERARCHY: 'string',
    DESCRIPTION: 'string',
    IS_VIRTUAL: 'boolean',
    IS_READWRITE: 'boolean',
    DIMENSION_UNIQUE_SETTINGS: 'int',
    DIMENSION_MASTER_UNIQUE_NAME: 'string',
    DIMENSION_IS_VISIBLE: 'boolean',
  },
  restrictions: [
    ...CUBE_RESTRICTIONS,
    'DIMENSION_NAME',
    'DIMENSION_UNIQUE_NAME',
    'CUBE_SOURCE',
    'DIMENSION_VISIBILITY',
  ],
  rows: async (call) => [
    ...(call.restrictions.allows('CUBE_NAME', '') ? catalogsOf(call).map(sharedDimensions) : []),
    ...(await inEachCube(call, async ({ browser, cube, fields }) => {
      const firsts = cube.dimensions.map(
        (each) => cube.hierarchies.find(({ dimension }) => dimension.name === each.name)!,
      );
      const sizes = await browser.sizes(firsts.map((first) => levelsIn(cube, first).at(-1) ?? first.levels[0]!));
      return cube.dimensions.map((dimension, index) => ({
        ...fields,
        ...READ_ONLY,
        DIMENSION_NAME: dimension.name,
        DIMENSION_UNIQUE_NAME: dimension.uniqueName,
        DIMENSION_CAPTION: dimension.caption,
        DIMENSION_ORDINAL: index,
        DIMENSION_TYPE: DIMENSION_TYPES[dimension.type],
        DIMENSION_CARDINALITY: sizes[index],
        DEFAULT_HIERARCHY: firsts[index]!.uniqueName,
        DESCRIPTION: dimension.description ?? '',
        DIMENSION_IS_VISIBLE: dimension.visible,
        DIMENSION_VISIBILITY: visibilityOf(dimension),
      }));
    })),
  ],
});

/** A role grants dimensions cube by cube, so only a user without one sees those that belong to none. */
function sharedDimensions({ name: catalog, engine: { schema }, options }: Catalog): Row[] {
  if (options.role !== undefined || schema.defaultRole !== undefined) return [];
  return schema.dimensions
    .toSorted((a, b) => (a.name < b.name ? -1 : 1))
    .map(({ name, caption = name, description = '', type, visible }, index) => ({
      ...READ_ONLY,
      CATALOG_NAME: catalog,
      SCHEMA_NAME: schema.name,
      CUBE_NAME: '',
      DIMENSION_NAME: name,
      DIMENSION_UNIQUE_NAME: quoteName(name),
      DIMENSION_CAPTION: caption,
      DIMENSION_ORDINAL: index,
      DIMENSION_TYPE: DIMENSION_TYPES[type === 'TimeDimension' ? 'time' : 'standard'],
      DEFAULT_HIERARCHY: quoteName(name),
      DESCRIPTION: description,
      DIMENSION_IS_VISIBLE: visible,
      DIMENSION_VISIBILITY: visibilityOf({ visible }),
    }));
}

export const hierarchies = defineRowset({
  name: 'MDSCHEMA_HIERARCHIES',
  guid: 'C8B522DA-5CF3-11CE-ADE5-00AA0044773D',
  description: 'The hierarchies of each cube.',
  columns: {
    ...CUBE_COLUMNS,
    DIMENSION_UNIQUE_NAME: 'string',
    HIERARCHY_NAME: 'string',
    HIERARCHY_UNIQUE_NAME: 'string',
    HIERARCHY_GUID: 'uuid',
    HIERARCHY_CAPTION: 'string',
    DIMENSION_TYPE: 'short',
    HIERARCHY_CARDINALITY: 'unsignedInt',
    DEFAULT_MEMBER: 'string',
    ALL_MEMBER: 'string',
    DESCRIPTION: 'string',
    STRUCTURE: 'short',
    IS_VIRTUAL: 'boolean',
    IS_READWRITE: 'boolean',
    DIMENSION_UNIQUE_SETTINGS: 'int',
    DIMENSION_MASTER_UNIQUE_NAME: 'string',
    DIMENSION_IS_VISIBLE: 'boolean',
    HIERARCHY_ORDINAL: 'unsignedInt',
    DIMENSION_IS_SHARED: 'boolean',
    HIERARCHY_IS_VISIBLE: 'boolean',
    HIERARCHY_ORIGIN: 'unsignedShort',
    HIERARCHY_DISPLAY_FOLDER: 'string',
    INSTANCE_SELECTION: 'unsignedShort',
    GROUPING_BEHAVIOR: 'unsignedShort',
    PARENT_CHILD: 'boolean',
  },
  restrictions: [
    ...CUBE_RESTRICTIONS,
    'DIMENSION_UNIQUE_NAME',
    'HIERARCHY_NAME',
    'HIERARCHY_UNIQUE_NAME',
    'HIERARCHY_ORIGIN',
    'CUBE_SOURCE',
    'HIERARCHY_VISIBILITY',
  ],
  rows: (call) =>
    inEachCube(call, async ({ browser, cube, fields }) => {
      const wanted = hierarchiesOf(cube, call.restrictions);
      const counted = cube.levels.filter(({ hierarchy }) => wanted.includes(hierarchy));
      const sizes = await browser.sizes(counted);

      const describe = async (hierarchy: Hierarchy): Promise<Row> => {
        const { dimension } = hierarchy;
        const own = levelsIn(cube, hierarchy);
        const usual = await browser.defaultMember(hierarchy);
        const [all] = own[0]?.isAll ? await browser.members(own[0]) : [];
        return {
          ...fields,
          ...READ_ONLY,
          DIMENSION_UNIQUE_NAME: dimension.uniqueName,
          HIERARCHY_NAME: hierarchy.name,
          HIERARCHY_UNIQUE_NAME: hierarchy.uniqueName,
          HIERARCHY_CAPTION: hierarchy.caption,
          DIMENSION_TYPE: DIMENSION_TYPES[dimension.type],
          HIERARCHY_CARDINALITY: own.reduce((sum, level) => sum + sizes[counted.indexOf(level)]!, 0),
          DEFAULT_MEMBER: usual.isNull ? undefined : usual.uniqueName,
          ALL_MEMBER: all?.uniqueName,
          DESCRIPTION: hierarchy.description ?? '',
          STRUCTURE: structureOf(own),
          DIMENSION_IS_VISIBLE: dimension.visible,
          HIERARCHY_ORDINAL: cube.hierarchies.indexOf(hierarchy),
          DIMENSION_IS_SHARED: true,
          HIERARCHY_IS_VISIBLE: hierarchy.visible,
          HIERARCHY_ORIGIN: originOf(hierarchy),
          HIERARCHY_DISPLAY_FOLDER: '',
          INSTANCE_SELECTION: 0,
          GROUPING_BEHAVIOR: dimension.type === 'measures' ? GROUPING.discouraged : GROUPING.encouraged,
          PARENT_CHILD: own.some(({ isParentChild }) => isParentChild),
          HIERARCHY_VISIBILITY: visibilityOf(hierarchy),
        };
      };
      return Promise.all(wanted.map(describe));
    }),
});

export const levels = defineRowset({
  name: 'MDSCHEMA_LEVELS',
  guid: 'C8B522DB-5CF3-11CE-ADE5-00AA0044773D',
  description: 'The levels of each hierarchy.',
  columns: {
    ...CUBE_COLUMNS,
    DIMENSION_UNIQUE_NAME: 'string',
    HIERARCHY_UNIQUE_NAME: 'string',
    LEVEL_NAME: 'string',
    LEVEL_UNIQUE_NAME: 'string',
    LEVEL_GUID: 'uuid',
    LEVEL_CAPTION: 'string',
    LEVEL_NUMBER: 'unsignedInt',
    LEVEL_CARDINALITY: 'unsignedInt',
    LEVEL_TYPE: 'int',
    DESCRIPTION: 'string',
    CUSTOM_ROLLUP_SETTINGS: 'int',
    LEVEL_UNIQUE_SETTINGS: 'int',
    LEVEL_IS_VISIBLE: 'boolean',
    LEVEL_DBTYPE: 'int',
    LEVEL_ORIGIN: 'unsignedShort',
  },
  restrictions: [
    ...CUBE_RESTRICTIONS,
    'DIMENSION_UNIQUE_NAME',
    'HIERARCHY_UNIQUE_NAME',
    'LEVEL_NAME',
    'LEVEL_UNIQUE_NAME',
    'LEVEL_ORIGIN',
    'CUBE_SOURCE',
    'LEVEL_VISIBILITY',
  ],
  rows: (call) =>
    inEachCube(call, async ({ browser, cube, fields }) => {
      const wanted = levelsOf(cube, call.restrictions);
      const sizes = await browser.sizes(wanted);
      return wanted.map((level, index) => ({
        ...fields,
        ...levelFields(level),
        LEVEL_NAME: level.name,
        LEVEL_CAPTION: level.caption,
        LEVEL_NUMBER: levelNumber(cube, level),
        LEVEL_CARDINALITY: sizes[index],
        LEVEL_TYPE: LEVEL_TYPES[level.isAll ? 'all' : level.type],
        DESCRIPTION: level.description ?? '',
        CUSTOM_ROLLUP_SETTINGS: 0,
        LEVEL_UNIQUE_SETTINGS: uniquenessOf(level),
        LEVEL_IS_VISIBLE: level.visible,
        LEVEL_DBTYPE: levelDataTypeOf(level),
        LEVEL_ORIGIN: originOf(level.hierarchy),
        LEVEL_VISIBILITY: visibilityOf(level),
      }));
    }),
});

function levelsIn(cube: Cube, hierarchy: Hierarchy): Level[] {
  return cube.levels.filter((level) => level.hierarchy === hierarchy);
}

function structureOf(own: readonly Level[]): number {
  if (own.some(({ isParentChild }) => isParentChild)) return STRUCTURES.unbalanced;
  return own.some(({ isRagged }) => isRagged) ? STRUCTURES.ragged : STRUCTURES.balanced;
}

function uniquenessOf({ isAll, uniqueMembers, hierarchy }: Level): number {
  if (isAll) return UNIQUE_KEYS | UNIQUE_NAMES;
  return uniqueMembers && hierarchy.dimension.type !== 'measures' ? UNIQUE_KEYS : 0;
}
