import { type SelectColumn, valueAt } from '@cubewright/dialects';
import { requireOrder } from '../cells/rollup/orderless.ts';
import { type PlainCube, plainCubes } from '../cubes/plain-cube.ts';
import { EngineError } from '../errors.ts';
import { isRefusedSql } from '../sql/refused-sql.ts';
import type { MeasureBinding } from '../star/binding.ts';
import type { Star } from '../star/star.ts';
import type { Inspection } from './inspection.ts';

/** Computes each measure over all its facts, and reports those that a query would refuse for their type. */
export async function checkMeasures(inspection: Inspection, sound: ReadonlySet<Star>): Promise<void> {
  for (const cube of plainCubes(inspection.cubes).filter(({ factStar }) => sound.has(factStar.star))) {
    const measures = cube.measures.filter(
      ({ measure, argument, reader }) => argument && !reader && !measure.rule.isCount,
    );
    if (measures.length === 0 || (await refusalOf(measures, cube, inspection)) === undefined) continue;

    for (const binding of measures) {
      const message = await refusalOf([binding], cube, inspection);
      if (message === undefined) continue;
      inspection.findings.error('SCHEMA_MEASURE_TYPE', message, binding.place);
    }
  }
}

async function refusalOf(
  measures: readonly MeasureBinding[],
  { factStar }: PlainCube,
  { database, signal }: Inspection,
): Promise<string | undefined> {
  const columns = measures.map(
    ({ measure, argument }): SelectColumn => ({
      // A statistic has no parts. It needs numbers, as a sum does.
      expression: {
        kind: 'aggregate',
        function: measure.rule.parts[0]?.function ?? 'sum',
        argument: argument!.expression,
      },
    }),
  );
  try {
    const from = factStar.star.from(measures.map(({ argument }) => argument!));
    const result = await database.query({ ...from, columns }, { signal });
    for (const [index, column] of result.columns.entries()) {
      const binding = measures[index]!;
      const isExtreme = binding.measure.rule.value === 'part' && binding.measure.rule.parts[0]!.combination !== 'sum';
      if (isExtreme && valueAt(column, 0) !== null) requireOrder(binding, column.type, false);
    }
    return undefined;
  } catch (error) {
    if (error instanceof EngineError) return error.message;
    if (!isRefusedSql(error)) throw error;
    return `The measure "${measures[0]!.measure.definition.name}" cannot be computed. ${error.message}`;
  }
}
