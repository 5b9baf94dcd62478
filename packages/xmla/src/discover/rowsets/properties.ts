import type { Level } from '@cubewright/rolap';
import { DATA_TYPES, originOf } from '../codes.ts';
import { type DiscoverCall, defineRowset, type Row, type Rows } from '../rowset.ts';
import { CUBE_COLUMNS, CUBE_RESTRICTIONS, inEachCube, levelFields, levelsOf } from '../scope.ts';

const OF_MEMBER = 1;
const OF_CELL = 2;
const INTRINSIC = 4;
const USER_DEFINED = 1;
const VISIBLE = 1;

const CELL_PROPERTIES: Readonly<Record<string, number>> = {
  VALUE: DATA_TYPES.variant,
  FORMATTED_VALUE: DATA_TYPES.string,
  FORMAT_STRING: DATA_TYPES.string,
  CELL_ORDINAL: DATA_TYPES.unsigned,
  BACK_COLOR: DATA_TYPES.string,
  FORE_COLOR: DATA_TYPES.string,
  FONT_NAME: DATA_TYPES.string,
  FONT_SIZE: DATA_TYPES.string,
  FONT_FLAGS: DATA_TYPES.unsigned,
  LANGUAGE: DATA_TYPES.unsigned,
  SOLVE_ORDER: DATA_TYPES.integer,
  DATATYPE: DATA_TYPES.string,
  NON_EMPTY_BEHAVIOR: DATA_TYPES.string,
  CELL_EVALUATION_LIST: DATA_TYPES.string,
  UPDATEABLE: DATA_TYPES.unsigned,
  // olap4j's number for the type of an action.
  ACTION_TYPE: 1009,
};

export const properties = defineRowset({
  name: 'MDSCHEMA_PROPERTIES',
  guid: 'C8B522DD-5CF3-11CE-ADE5-00AA0044773D',
  description: 'The properties of the members of each level, or with PROPERTY_TYPE 2 those of cells.',
  columns: {
    ...CUBE_COLUMNS,
    DIMENSION_UNIQUE_NAME: 'string',
    HIERARCHY_UNIQUE_NAME: 'string',
    LEVEL_UNIQUE_NAME: 'string',
    MEMBER_UNIQUE_NAME: 'string',
    PROPERTY_TYPE: 'short',
    PROPERTY_NAME: 'string',
    PROPERTY_CAPTION: 'string',
    DATA_TYPE: 'unsignedShort',
    DESCRIPTION: 'string',
    PROPERTY_CONTENT_TYPE: 'short',
    PROPERTY_ORIGIN: 'unsignedShort',
    PROPERTY_IS_VISIBLE: 'boolean',
  },
  restrictions: [
    ...CUBE_RESTRICTIONS,
    'DIMENSION_UNIQUE_NAME',
    'HIERARCHY_UNIQUE_NAME',
    'LEVEL_UNIQUE_NAME',
    'MEMBER_UNIQUE_NAME',
    'PROPERTY_NAME',
    'PROPERTY_TYPE',
    'PROPERTY_CONTENT_TYPE',
    'PROPERTY_ORIGIN',
    'CUBE_SOURCE',
    'PROPERTY_VISIBILITY',
  ],
  // The properties of cells belong to no cube, and are listed whichever is named.
  applies: [...CUBE_RESTRICTIONS, 'CUBE_SOURCE', 'MEMBER_UNIQUE_NAME'],
  rows: async (call) => {
    const types = call.restrictions.mask('PROPERTY_TYPE') ?? OF_MEMBER;
    // Clients show every property that they are told of, so an intrinsic one is listed only for those that ask.
    const wantsIntrinsic = (types & INTRINSIC) !== 0 || call.restrictions.has('PROPERTY_NAME');
    return [
      ...(types & (OF_MEMBER | INTRINSIC) ? await ofMembers(call, wantsIntrinsic) : []),
      types & OF_CELL ? ofCells() : [],
    ];
  },
});

function ofMembers(call: DiscoverCall, wantsIntrinsic: boolean): Promise<Rows> {
  const { restrictions } = call;
  return inEachCube(call, async ({ browser, cube, fields }) => {
    if (!Object.entries(fields).every(([name, value]) => restrictions.allows(name, value))) return [];
    const names = restrictions.values('MEMBER_UNIQUE_NAME');
    const members = names && (await browser.find(names));
    const levels = levelsOf(cube, restrictions).filter(
      (level) => members?.some((each) => each?.level === level) ?? true,
    );
    return levels.flatMap((level) =>
      [...declaredBy(level), ...(wantsIntrinsic ? intrinsicTo(level) : [])].map((property) => ({
        ...fields,
        ...levelFields(level),
        ...property,
        PROPERTY_CONTENT_TYPE: 0,
        PROPERTY_IS_VISIBLE: true,
        PROPERTY_VISIBILITY: VISIBLE,
      })),
    );
  });
}

function declaredBy({ properties }: Level): Row[] {
  return properties.map(({ name, caption, type, description = '' }) => ({
    PROPERTY_TYPE: OF_MEMBER,
    PROPERTY_NAME: name,
    PROPERTY_CAPTION: caption,
    DATA_TYPE: DATA_TYPES[type],
    DESCRIPTION: description,
    PROPERTY_ORIGIN: USER_DEFINED,
  }));
}

/** By this row Excel knows a level of dates. */
function intrinsicTo({ valueType, hierarchy }: Level): Row[] {
  if (valueType === undefined) return [];
  return [
    {
      PROPERTY_TYPE: OF_MEMBER | INTRINSIC,
      PROPERTY_NAME: 'MEMBER_VALUE',
      PROPERTY_CAPTION: 'MEMBER_VALUE',
      DATA_TYPE: DATA_TYPES[valueType],
      DESCRIPTION: '',
      PROPERTY_ORIGIN: originOf(hierarchy),
    },
  ];
}

function ofCells(): Row[] {
  return Object.entries(CELL_PROPERTIES).map(([name, type]) => ({
    PROPERTY_TYPE: OF_CELL,
    PROPERTY_NAME: name,
    PROPERTY_CAPTION: name,
    DATA_TYPE: type,
    PROPERTY_VISIBILITY: VISIBLE,
  }));
}
