import { isDateAttribute } from '../codes.ts';
import { defineRowset } from '../rowset.ts';
import { CUBE_COLUMNS, CUBE_RESTRICTIONS, inEachCube } from '../scope.ts';

export const catalogs = defineRowset({
  name: 'DBSCHEMA_CATALOGS',
  guid: 'C8B52211-5CF3-11CE-ADE5-00AA0044773D',
  description: 'The catalogs, with the roles among which the user may choose.',
  columns: { CATALOG_NAME: 'string', DESCRIPTION: 'string', ROLES: 'string', DATE_MODIFIED: 'dateTime' },
  restrictions: ['CATALOG_NAME'],
  rows: (call) => [
    call.catalogs.all().map(({ name, engine, roles }) => ({
      CATALOG_NAME: name,
      DESCRIPTION: engine.schemaDescription ?? '',
      ROLES: roles.join(','),
      DATE_MODIFIED: call.times.of(engine).schema,
    })),
  ],
});

export const schemata = defineRowset({
  name: 'DBSCHEMA_SCHEMATA',
  guid: 'C8B52225-5CF3-11CE-ADE5-00AA0044773D',
  description: 'The schema of each catalog.',
  columns: { CATALOG_NAME: 'string', SCHEMA_NAME: 'string', SCHEMA_OWNER: 'string' },
  restrictions: ['CATALOG_NAME', 'SCHEMA_NAME', 'SCHEMA_OWNER'],
  rows: (call) => [
    call.catalogs
      .all()
      .map(({ name, engine }) => ({ CATALOG_NAME: name, SCHEMA_NAME: engine.schemaName, SCHEMA_OWNER: '' })),
  ],
});

export const cubes = defineRowset({
  name: 'MDSCHEMA_CUBES',
  guid: 'C8B522D8-5CF3-11CE-ADE5-00AA0044773D',
  description: 'The cubes.',
  columns: {
    ...CUBE_COLUMNS,
    CUBE_TYPE: 'string',
    CUBE_GUID: 'uuid',
    CREATED_ON: 'dateTime',
    LAST_SCHEMA_UPDATE: 'dateTime',
    SCHEMA_UPDATED_BY: 'string',
    LAST_DATA_UPDATE: 'dateTime',
    DATA_UPDATED_BY: 'string',
    DESCRIPTION: 'string',
    IS_DRILLTHROUGH_ENABLED: 'boolean',
    IS_LINKABLE: 'boolean',
    IS_WRITE_ENABLED: 'boolean',
    IS_SQL_ENABLED: 'boolean',
    CUBE_CAPTION: 'string',
    BASE_CUBE_NAME: 'string',
    CUBE_SOURCE: 'unsignedShort',
    PREFERRED_QUERY_PATTERNS: 'unsignedShort',
  },
  restrictions: [...CUBE_RESTRICTIONS, 'CUBE_TYPE', 'CUBE_SOURCE', 'BASE_CUBE_NAME'],
  rows: (call) =>
    inEachCube(call, ({ catalog: { engine }, cube, fields }) => [
      {
        ...fields,
        CUBE_TYPE: engine.schema.virtualCubes.some(({ name }) => name === cube.name) ? 'VIRTUAL CUBE' : 'CUBE',
        LAST_SCHEMA_UPDATE: call.times.of(engine).schema,
        LAST_DATA_UPDATE: call.times.of(engine).data,
        DESCRIPTION: cube.description ?? '',
        IS_DRILLTHROUGH_ENABLED: true,
        IS_LINKABLE: false,
        IS_WRITE_ENABLED: false,
        IS_SQL_ENABLED: false,
        CUBE_CAPTION: cube.caption,
        BASE_CUBE_NAME: cube.name,
        // Excel looks for dates only under 3. That changes its other statements too, so it is given only where it helps.
        PREFERRED_QUERY_PATTERNS: cube.hierarchies.some(isDateAttribute) ? 3 : 0,
      },
    ]),
});

export const sets = defineRowset({
  name: 'MDSCHEMA_SETS',
  guid: 'A07CCD0B-8148-11D0-87BB-00C04FC33942',
  description: 'The named sets of each cube and of the session.',
  columns: {
    ...CUBE_COLUMNS,
    SET_NAME: 'string',
    SCOPE: 'int',
    DESCRIPTION: 'string',
    EXPRESSION: 'string',
    DIMENSIONS: 'string',
    SET_CAPTION: 'string',
    SET_DISPLAY_FOLDER: 'string',
  },
  restrictions: [...CUBE_RESTRICTIONS, 'SET_NAME', 'SCOPE', 'CUBE_SOURCE'],
  rows: (call) =>
    inEachCube(call, async ({ catalog, browser, cube, fields }) => {
      const named = await browser.namedSets();
      const formulas = call.session?.definitions(catalog.name, cube.name).formulas ?? [];
      const ofSession = formulas.filter(({ kind }) => kind === 'set');
      return named.map((set, index) => ({
        ...fields,
        SET_NAME: set.name,
        // 1 is global. The session's, which are 2, come last.
        SCOPE: index < named.length - ofSession.length ? 1 : 2,
        DESCRIPTION: set.description ?? '',
        EXPRESSION: set.formula,
        DIMENSIONS: set.hierarchies.map(({ uniqueName }) => uniqueName).join(','),
        SET_CAPTION: set.caption,
        SET_DISPLAY_FOLDER: '',
      }));
    }),
});

export const actions = defineRowset({
  name: 'MDSCHEMA_ACTIONS',
  guid: 'A07CCD08-8148-11D0-87BB-00C04FC33942',
  description: 'Always empty: a schema has no actions.',
  columns: { ...CUBE_COLUMNS, ACTION_NAME: 'string', ACTION_TYPE: 'int', COORDINATE: 'string', COORDINATE_TYPE: 'int' },
  restrictions: [
    ...CUBE_RESTRICTIONS,
    'ACTION_NAME',
    'ACTION_TYPE',
    'COORDINATE',
    'COORDINATE_TYPE',
    'INVOCATION',
    'CUBE_SOURCE',
  ],
  rows: () => [],
});
