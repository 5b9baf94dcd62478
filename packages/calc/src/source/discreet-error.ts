import { MdxError } from '@cubewright/mdx-parser';
import type { Cube } from '../model/cube.ts';
import type { DataSource } from './data-source.ts';

/** Under a role, an error in one of the schema's formulas loses its words and its place: both may name what is hidden. */
export function discreetError(error: MdxError, { cube, source }: { cube: Cube; source: DataSource }): MdxError {
  const text = error.span?.source;
  if (source.accessTo === undefined || text === undefined) return error;

  const { measures, calculatedMembers = [], namedSets = [], parameters = [] } = cube.definition;
  const expressions = [
    ...[...calculatedMembers, ...namedSets].map(({ formula }) => formula),
    ...[...calculatedMembers, ...measures].flatMap(({ properties = {} }) => Object.values(properties)),
    ...parameters.map(({ defaultValue }) => defaultValue),
  ];
  if (!expressions.some((expression) => expression?.span?.source === text)) return error;
  return new MdxError({ code: error.code, message: 'A formula of the schema failed.' });
}
