import * as aggregate from '../model/aggregate-table.ts';
import { calculatedMemberModel, calculatedMemberPropertyModel, namedSetModel } from '../model/calculation.ts';
import { formatterModel, scriptModel, sqlModel } from '../model/common.ts';
import * as cube from '../model/cube.ts';
import * as dimension from '../model/dimension.ts';
import { closureModel, levelModel, propertyModel } from '../model/level.ts';
import * as relation from '../model/relation.ts';
import * as role from '../model/role.ts';
import { parameterModel, schemaModel, userDefinedFunctionModel } from '../model/schema.ts';
import { calendarModel, timeCalculationsModel } from '../model/time.ts';
import { type ElementDefinition, list, object, type Vocabulary } from './vocabulary.ts';

const ANNOTATIONS = ['Annotations'];
const RELATIONS = ['Table', 'View', 'InlineTable'];
const relationsAndJoin = [...RELATIONS, 'Join'];
const CALCULATIONS = { calculatedMembers: ['CalculatedMember'], namedSets: ['NamedSet'] };
const CELL_SETTINGS = { cellFormatter: ['CellFormatter'], properties: ['CalculatedMemberProperty'] };
const AGGREGATE_COLUMNS = {
  factCount: ['AggFactCount'],
  ignoreColumns: ['AggIgnoreColumn'],
  foreignKeys: ['AggForeignKey'],
  measures: ['AggMeasure'],
  levels: ['AggLevel'],
};
const LINKED = { annotations: ANNOTATIONS, foreignKeyColumns: ['ForeignKey'] };
const EXPRESSION = list('SQL');
const formatter = object(formatterModel, { script: ['Script'] });

const schemaElement = object(schemaModel, {
  annotations: ANNOTATIONS,
  parameters: ['Parameter'],
  dimensions: ['Dimension'],
  cubes: ['Cube'],
  virtualCubes: ['VirtualCube'],
  namedSets: ['NamedSet'],
  roles: ['Role'],
  userDefinedFunctions: ['UserDefinedFunction'],
});

const elements: Readonly<Record<string, ElementDefinition>> = {
  Annotations: { form: 'record', entry: 'Annotation', key: 'name' },
  Parameter: object(parameterModel),
  UserDefinedFunction: object(userDefinedFunctionModel, { script: ['Script'] }),
  Script: object(scriptModel),
  CellFormatter: formatter,
  MemberFormatter: formatter,
  PropertyFormatter: formatter,

  Cube: object(cube.cubeModel, {
    annotations: ANNOTATIONS,
    relation: RELATIONS,
    dimensions: ['Dimension', 'DimensionUsage', 'VirtualCubeDimension'],
    calendars: ['Calendar'],
    timeCalculations: ['TimeCalculations'],
    measures: ['Measure'],
    ...CALCULATIONS,
  }),
  Measure: object(cube.measureModel, { annotations: ANNOTATIONS, expression: ['MeasureExpression'], ...CELL_SETTINGS }),
  MeasureExpression: EXPRESSION,
  CalculatedMember: object(calculatedMemberModel, { annotations: ANNOTATIONS, formula: ['Formula'], ...CELL_SETTINGS }),
  CalculatedMemberProperty: object(calculatedMemberPropertyModel),
  NamedSet: object(namedSetModel, { annotations: ANNOTATIONS, formula: ['Formula'] }),
  Formula: { form: 'text' },

  VirtualCube: object(cube.virtualCubeModel, {
    annotations: ANNOTATIONS,
    cubeUsages: ['CubeUsages'],
    dimensions: ['VirtualCubeDimension'],
    timeCalculations: ['TimeCalculations'],
    measures: ['VirtualCubeMeasure'],
    ...CALCULATIONS,
  }),
  CubeUsages: list('CubeUsage'),
  CubeUsage: object(cube.cubeUsageModel),
  VirtualCubeDimension: object(dimension.virtualCubeDimensionModel, { annotations: ANNOTATIONS }),
  VirtualCubeMeasure: object(cube.virtualCubeMeasureModel, { annotations: ANNOTATIONS }),

  Dimension: object(dimension.dimensionModel, { ...LINKED, hierarchies: ['Hierarchy'] }),
  DimensionUsage: object(dimension.dimensionUsageModel, LINKED),
  ForeignKey: list('Column'),
  Key: list('Column'),
  Column: object(dimension.keyColumnModel),
  Calendar: object(calendarModel, { annotations: ANNOTATIONS, relation: RELATIONS, keyExpression: ['KeyExpression'] }),
  TimeCalculations: object(timeCalculationsModel, { annotations: ANNOTATIONS }),
  Hierarchy: object(dimension.hierarchyModel, {
    annotations: ANNOTATIONS,
    primaryKeyColumns: ['Key'],
    relation: relationsAndJoin,
    levels: ['Level'],
    memberReaderParameters: ['MemberReaderParameter'],
  }),
  MemberReaderParameter: object(dimension.memberReaderParameterModel),
  Level: object(levelModel, {
    annotations: ANNOTATIONS,
    keyExpression: ['KeyExpression'],
    nameExpression: ['NameExpression'],
    captionExpression: ['CaptionExpression'],
    ordinalExpression: ['OrdinalExpression'],
    parentExpression: ['ParentExpression'],
    memberFormatter: ['MemberFormatter'],
    closure: ['Closure'],
    properties: ['Property'],
  }),
  KeyExpression: EXPRESSION,
  NameExpression: EXPRESSION,
  CaptionExpression: EXPRESSION,
  OrdinalExpression: EXPRESSION,
  ParentExpression: EXPRESSION,
  Closure: object(closureModel, { table: ['Table'] }),
  Property: object(propertyModel, { propertyFormatter: ['PropertyFormatter'] }),

  Table: object(relation.tableModel, {
    filter: ['SQL'],
    aggregateExcludes: ['AggExclude'],
    aggregateTables: ['AggName', 'AggPattern'],
    hints: ['Hint'],
  }),
  Hint: object(relation.hintModel),
  SQL: object(sqlModel),
  View: object(relation.viewModel, { sql: ['SQL'] }),
  Join: object(relation.joinModel, { left: relationsAndJoin, right: relationsAndJoin }),
  InlineTable: object(relation.inlineTableModel, { columns: ['ColumnDefs'], rows: ['Rows'] }),
  ColumnDefs: list('ColumnDef'),
  ColumnDef: object(relation.columnDefinitionModel),
  Rows: list('Row'),
  Row: { form: 'record', entry: 'Value', key: 'column' },

  AggName: object(aggregate.aggregateNameModel, AGGREGATE_COLUMNS),
  AggPattern: object(aggregate.aggregatePatternModel, { ...AGGREGATE_COLUMNS, excludes: ['AggExclude'] }),
  AggExclude: object(aggregate.aggregateExcludeModel),
  AggFactCount: object(aggregate.aggregateColumnModel),
  AggIgnoreColumn: object(aggregate.aggregateColumnModel),
  AggForeignKey: object(aggregate.aggregateForeignKeyModel),
  AggMeasure: object(aggregate.aggregateMeasureModel),
  AggLevel: object(aggregate.aggregateLevelModel, { properties: ['AggLevelProperty'] }),
  AggLevelProperty: object(aggregate.aggregateLevelPropertyModel),

  Role: object(role.roleModel, {
    annotations: ANNOTATIONS,
    schemaGrants: ['SchemaGrant'],
    rowFilters: ['RowFilter'],
    sharedTables: ['SharedTable'],
    union: ['Union'],
  }),
  RowFilter: object(role.rowFilterModel, { values: ['Value#filter'] }),
  'Value#filter': { form: 'text' },
  SharedTable: object(role.sharedTableModel),
  SchemaGrant: object(role.schemaGrantModel, { cubeGrants: ['CubeGrant'] }),
  CubeGrant: object(role.cubeGrantModel, { dimensionGrants: ['DimensionGrant'], hierarchyGrants: ['HierarchyGrant'] }),
  DimensionGrant: object(role.dimensionGrantModel),
  HierarchyGrant: object(role.hierarchyGrantModel, { memberGrants: ['MemberGrant'] }),
  MemberGrant: object(role.memberGrantModel),
  Union: list('RoleUsage'),
  RoleUsage: object(role.roleUsageModel),
};

export const MONDRIAN_3: Vocabulary = { root: schemaElement, elements, isOrdered: true, refused: {} };
