import * as m4 from '../../model/mondrian4/index.ts';
import { quote } from '../../problems/quote.ts';
import type { Report } from '../context.ts';
import { bracketed, calculatedMeasuresOf, namesOf, sameName } from '../lookup.ts';
import { unknownName } from '../unknown-name.ts';
import { type Context4, declaredTable, refuseBoth, refuseNamesakes } from './context.ts';
import { refuseOtherTables } from './tables.ts';

/** Things of one kind in one place have different names, and what a cube names of the schema's exists. */
export function cubeNames({ schema, cubes, report }: Context4): void {
  const nameOf = ({ name }: { readonly name?: string | undefined }): string | undefined => name;
  refuseNamesakes('The schema', 'cube', cubes, nameOf, report);
  refuseNamesakes('The schema', 'shared dimension', schema.dimensions, nameOf, report);
  refuseNamesakes('The schema', 'parameter', schema.parameters, nameOf, report);
  refuseNamesakes('The schema', 'role', schema.roles, nameOf, report);

  for (const cube of cubes) {
    const owner = `Cube ${quote(cube.name)}`;
    const measures = [...cube.measureGroups.flatMap(m4.measuresOf), ...calculatedMeasuresOf(cube), ...cube.timeCalcs];
    const dimensions: Pick<m4.Dimension, 'name' | 'source'>[] = [
      { name: 'Measures' },
      ...cube.dimensions,
      ...cube.calendars,
      ...cube.timeCalculations,
    ];
    refuseNamesakes(owner, 'dimension', dimensions, ({ name, source }) => name ?? source, report);
    refuseNamesakes(owner, 'measure group', cube.measureGroups, m4.groupNameOf, report);
    refuseNamesakes(owner, 'measure', measures, nameOf, report);
    refuseNamesakes(owner, 'named set', cube.namedSets, nameOf, report);

    const { defaultMeasure } = cube;
    if (
      defaultMeasure !== undefined &&
      !measures.some(({ name }) => sameName(name, m4.plainMeasureName(defaultMeasure)))
    ) {
      const known = namesOf(measures);
      report.error([cube, 'defaultMeasure'], unknownName({ owner, kind: 'measure', name: defaultMeasure, known }));
    }
    for (const use of m4.dimensionsOf(cube, schema)) checkSource(use, schema, report);
  }
}

/** A fact group has measures over its own table, and an aggregate group refers to those. */
export function measureGroups({ schema, cubes, report }: Context4): void {
  for (const cube of cubes) {
    const owner = `Cube ${quote(cube.name)}`;
    const known = [...namesOf(cube.measureGroups.flatMap(m4.measuresOf)), 'Fact Count'];
    if (known.length === 1 && calculatedMeasuresOf(cube).length === 0) {
      report.error([cube], { code: 'SCHEMA_NO_MEASURES', message: `${owner} needs a measure group with a measure.` });
    }
    for (const group of cube.measureGroups) {
      if (declaredTable(group.table, [group, 'table'], schema, report) === undefined) continue;
      for (const measure of group.measures) {
        if ((measure.kind === 'measure') !== (group.type === 'fact')) {
          const message = `${quote(measure.name)} is out of place: a fact group has measures, and an aggregate group references to them.`;
          report.error([measure], { code: 'SCHEMA_MEASURE_SOURCE', message });
        } else if (measure.kind === 'measure') {
          checkMeasure(measure, group, schema, report);
        } else if (!known.some((name) => sameName(name, m4.plainMeasureName(measure.name)))) {
          report.error([measure, 'name'], unknownName({ owner, kind: 'measure', name: measure.name, known }));
        }
      }
    }
  }
}

function checkSource({ use, source }: m4.DimensionUse, schema: m4.Schema4, report: Report): void {
  if (use.source === undefined) return;
  if (source === undefined) {
    const known = schema.dimensions.flatMap(({ name }) => name ?? []);
    report.error([use, 'source'], unknownName({ owner: 'The schema', kind: 'dimension', name: use.source, known }));
  } else if (use.attributes.length > 0 || use.hierarchies.length > 0) {
    const message = `This dimension is ${bracketed(use.source)}, so its own attributes and hierarchies are ignored.`;
    report.warning([use, 'source'], { code: 'SCHEMA_IGNORED_ELEMENT', message });
  }
}

function checkMeasure(measure: m4.Measure, group: m4.MeasureGroup, schema: m4.Schema4, report: Report): void {
  refuseBoth(measure, 'column', measure.column, measure.arguments, report);
  const columns = m4.columnsOf(measure, 'column', measure.arguments, measure.table ?? group.table);
  refuseOtherTables(columns, group.table, schema, report);
  if (columns.length > 1 || (columns.length === 0 && measure.aggregator !== 'count')) {
    const message = `Measure ${quote(measure.name)} needs exactly one column, which may be calculated.`;
    report.error([measure], { code: 'SCHEMA_MEASURE_SOURCE', message });
  }
}
