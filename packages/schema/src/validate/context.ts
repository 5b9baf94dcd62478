import type { Cube, VirtualCube } from '../model/cube.ts';
import type { Dimension } from '../model/dimension.ts';
import type { Schema } from '../model/schema.ts';
import type { Collector } from '../problems/collector.ts';
import { definitionOf } from './lookup.ts';

/** An object of the model, and the field of it that is at fault. */
export type Subject = readonly [object: object, field?: string];

export type Report = Pick<Collector<Subject>, 'error' | 'warning'>;

export interface Context {
  readonly schema: Schema;
  /** The cubes that are enabled. */
  readonly cubes: readonly Cube[];
  readonly virtualCubes: readonly VirtualCube[];
  /** The dimensions of those cubes and the shared ones. A fault in one that no cube uses is reported as a warning. */
  readonly dimensions: readonly { readonly dimension: Dimension; readonly report: Report }[];
  readonly aggregators: readonly string[];
  readonly report: Report;
}

export function createContext(schema: Schema, aggregators: readonly string[], report: Report): Context {
  const cubes = schema.cubes.filter((cube) => cube.enabled);
  const virtualCubes = schema.virtualCubes.filter((cube) => cube.enabled);
  const used = new Set(
    [...cubes, ...virtualCubes].flatMap((cube) => cube.dimensions.flatMap((use) => definitionOf(use, schema) ?? [])),
  );
  const lenient: Report = { error: report.warning, warning: report.warning };
  const dimensions = [...new Set([...schema.dimensions, ...used])].map((dimension) => ({
    dimension,
    report: used.has(dimension) ? report : lenient,
  }));
  return { schema, cubes, virtualCubes, dimensions, aggregators, report };
}
