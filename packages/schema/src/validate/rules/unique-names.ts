import { quote } from '../../problems/quote.ts';
import type { Context, Report } from '../context.ts';
import { repeated } from '../lookup.ts';

interface Named {
  readonly name?: string | undefined;
}

/** Things of one kind in one place have different names. Mondrian insists for only some of them. */
export function uniqueNames({ schema, cubes, virtualCubes, dimensions, report }: Context): void {
  const check = (tell: Report['error'], owner: string, kind: string, items: readonly Named[]): void => {
    for (const item of repeated(items, ({ name }) => name)) {
      const what = item.name === undefined ? `${kind} without a name` : `${kind} ${quote(item.name)}`;
      tell([item, 'name'], { code: 'SCHEMA_DUPLICATE_NAME', message: `${owner} already has a ${what}.` });
    }
  };

  check(report.error, 'The schema', 'parameter', schema.parameters);
  check(report.warning, 'The schema', 'shared dimension', schema.dimensions);
  check(report.warning, 'The schema', 'cube', [...cubes, ...virtualCubes]);
  check(report.warning, 'The schema', 'named set', schema.namedSets);
  check(report.warning, 'The schema', 'role', schema.roles);
  check(report.warning, 'The schema', 'function', schema.userDefinedFunctions);

  for (const cube of [...cubes, ...virtualCubes]) {
    const owner = `Cube ${quote(cube.name)}`;
    check(report.error, owner, 'named set', cube.namedSets);
    check(report.warning, owner, 'dimension', [{ name: 'Measures' }, ...cube.dimensions]);
    check(report.warning, owner, 'measure', cube.measures);
  }

  for (const { dimension, report: inDimension } of dimensions) {
    const owner = `Dimension ${quote(dimension.name)}`;
    check(report.warning, owner, 'hierarchy', dimension.hierarchies);
    for (const { levels } of dimension.hierarchies) {
      check(inDimension.error, owner, 'level', levels);
      for (const level of levels) check(report.warning, `Level ${quote(level.name)}`, 'property', level.properties);
    }
  }
}
