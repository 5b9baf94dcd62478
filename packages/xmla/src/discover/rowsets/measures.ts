import { isTrue } from '../../request/read-request.ts';
import { aggregatorOf, dataTypeOf, precisionOf, visibilityOf } from '../codes.ts';
import { type DiscoverCall, defineRowset } from '../rowset.ts';
import { CUBE_COLUMNS, CUBE_RESTRICTIONS, inEachCube } from '../scope.ts';

const NO_FIXED_SCALE = -1;

export function emitsInvisible({ properties }: DiscoverCall): boolean {
  return isTrue(properties.get('EmitInvisibleMembers'));
}

export const measures = defineRowset({
  name: 'MDSCHEMA_MEASURES',
  guid: 'C8B522DC-5CF3-11CE-ADE5-00AA0044773D',
  description: 'The measures of each cube, stored and calculated.',
  columns: {
    ...CUBE_COLUMNS,
    MEASURE_NAME: 'string',
    MEASURE_UNIQUE_NAME: 'string',
    MEASURE_CAPTION: 'string',
    MEASURE_GUID: 'uuid',
    MEASURE_AGGREGATOR: 'int',
    DATA_TYPE: 'unsignedShort',
    NUMERIC_PRECISION: 'unsignedShort',
    NUMERIC_SCALE: 'short',
    MEASURE_UNITS: 'string',
    DESCRIPTION: 'string',
    EXPRESSION: 'string',
    MEASURE_IS_VISIBLE: 'boolean',
    LEVELS_LIST: 'string',
    MEASURE_NAME_SQL_COLUMN_NAME: 'string',
    MEASURE_UNQUALIFIED_CAPTION: 'string',
    MEASUREGROUP_NAME: 'string',
    MEASURE_DISPLAY_FOLDER: 'string',
    DEFAULT_FORMAT_STRING: 'string',
  },
  restrictions: [
    ...CUBE_RESTRICTIONS,
    'MEASURE_NAME',
    'MEASURE_UNIQUE_NAME',
    'MEASUREGROUP_NAME',
    'CUBE_SOURCE',
    'MEASURE_VISIBILITY',
  ],
  rows: (call) =>
    inEachCube(call, async ({ browser, cube, fields }) => {
      const showsHidden = emitsInvisible(call) || call.restrictions.has('MEASURE_VISIBILITY');
      const listed = (await browser.measures()).filter(({ member }) => member.visible || showsHidden);
      const folders = await browser.properties(
        listed.map(({ member }) => member),
        ['DISPLAY_FOLDER'],
      );
      return listed.map((measure, index) => {
        const { member } = measure;
        const dataType = dataTypeOf(measure);
        return {
          ...fields,
          MEASURE_NAME: member.name,
          MEASURE_UNIQUE_NAME: member.uniqueName,
          MEASURE_CAPTION: member.caption,
          MEASURE_AGGREGATOR: aggregatorOf(measure),
          DATA_TYPE: dataType,
          NUMERIC_PRECISION: precisionOf(dataType),
          NUMERIC_SCALE: NO_FIXED_SCALE,
          MEASURE_UNITS: '',
          DESCRIPTION: member.description ?? '',
          EXPRESSION: measure.formula,
          MEASURE_IS_VISIBLE: member.visible,
          MEASURE_UNQUALIFIED_CAPTION: member.caption,
          MEASUREGROUP_NAME: cube.name,
          MEASURE_DISPLAY_FOLDER: folders[index]![0] ?? '',
          DEFAULT_FORMAT_STRING: measure.formatString,
          MEASURE_VISIBILITY: visibilityOf(member),
        };
      });
    }),
});

const GROUP_COLUMNS = { ...CUBE_COLUMNS, MEASUREGROUP_NAME: 'string' } as const;

export const measureGroups = defineRowset({
  name: 'MDSCHEMA_MEASUREGROUPS',
  guid: 'E1625EBF-FA96-42FD-BEA6-DB90ADAFD96B',
  description: 'One group for each cube, which holds all its measures.',
  columns: { ...GROUP_COLUMNS, DESCRIPTION: 'string', IS_WRITE_ENABLED: 'boolean', MEASUREGROUP_CAPTION: 'string' },
  restrictions: [...CUBE_RESTRICTIONS, 'MEASUREGROUP_NAME'],
  rows: (call) =>
    inEachCube(call, ({ cube, fields }) => [
      {
        ...fields,
        MEASUREGROUP_NAME: cube.name,
        DESCRIPTION: '',
        IS_WRITE_ENABLED: false,
        MEASUREGROUP_CAPTION: cube.caption,
      },
    ]),
});

export const measureGroupDimensions = defineRowset({
  name: 'MDSCHEMA_MEASUREGROUP_DIMENSIONS',
  guid: 'A07CCD33-8148-11D0-87BB-00C04FC33942',
  description: 'The dimensions of each group of measures.',
  columns: {
    ...GROUP_COLUMNS,
    MEASUREGROUP_CARDINALITY: 'string',
    DIMENSION_UNIQUE_NAME: 'string',
    DIMENSION_CARDINALITY: 'string',
    DIMENSION_IS_VISIBLE: 'boolean',
    DIMENSION_IS_FACT_DIMENSION: 'boolean',
  },
  restrictions: [...CUBE_RESTRICTIONS, 'MEASUREGROUP_NAME', 'DIMENSION_UNIQUE_NAME', 'DIMENSION_VISIBILITY'],
  rows: (call) =>
    inEachCube(call, ({ cube, fields }) =>
      cube.dimensions
        .filter(({ type }) => type !== 'measures')
        .map((dimension) => ({
          ...fields,
          MEASUREGROUP_NAME: cube.name,
          MEASUREGROUP_CARDINALITY: 'MANY',
          DIMENSION_UNIQUE_NAME: dimension.uniqueName,
          DIMENSION_CARDINALITY: 'ONE',
          DIMENSION_IS_VISIBLE: dimension.visible,
          DIMENSION_IS_FACT_DIMENSION: false,
          DIMENSION_VISIBILITY: visibilityOf(dimension),
        })),
    ),
});

export const kpis = defineRowset({
  name: 'MDSCHEMA_KPIS',
  guid: '2AE44109-ED3D-4842-B16F-B694D1CB0E3F',
  description: 'Always empty: a schema has no key performance indicators.',
  columns: {
    ...GROUP_COLUMNS,
    KPI_NAME: 'string',
    KPI_CAPTION: 'string',
    KPI_DESCRIPTION: 'string',
    KPI_DISPLAY_FOLDER: 'string',
    KPI_VALUE: 'string',
    KPI_GOAL: 'string',
    KPI_STATUS: 'string',
    KPI_TREND: 'string',
    KPI_STATUS_GRAPHIC: 'string',
    KPI_TREND_GRAPHIC: 'string',
    KPI_WEIGHT: 'string',
    KPI_CURRENT_TIME_MEMBER: 'string',
    KPI_PARENT_KPI_NAME: 'string',
  },
  restrictions: [...CUBE_RESTRICTIONS, 'KPI_NAME', 'CUBE_SOURCE'],
  rows: () => [],
});
