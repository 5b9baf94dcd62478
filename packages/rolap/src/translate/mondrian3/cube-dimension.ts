import type * as xml from '@cubewright/schema';
import type { Context } from '../context.ts';

/** A dimension as one cube has it, with any usage followed to the dimension that declares the hierarchies. */
export interface CubeDimension {
  readonly name: string;
  /** The declarations on the way, the cube's own first and `source` last. The first to give a label decides it. */
  readonly chain: readonly xml.CubeDimension[];
  readonly source: xml.Dimension;
  readonly usage: xml.DimensionUsage | undefined;
  readonly foreignKey: string | undefined;
  readonly foreignKeyColumns: xml.Dimension['foreignKeyColumns'];
  /** If it is many-to-many, the declaration that says whether it has weights. */
  readonly manyToMany: xml.Dimension | xml.DimensionUsage | undefined;
  /** The fact table, which holds the members of a hierarchy that names no relation. */
  readonly facts: xml.Relation | undefined;
}

/** `seen` holds the declarations that led here. */
export function resolveDimension(
  declared: xml.CubeDimension,
  facts: xml.Relation | undefined,
  context: Context,
  seen: readonly xml.CubeDimension[] = [],
): CubeDimension {
  const { name, foreignKey } = declared;
  if (declared.kind === 'dimension') {
    return { name, chain: [declared], source: declared, usage: undefined, ...linkOf(declared, declared), facts };
  }
  const { dimensions, cubes } = context.schema;
  if (declared.kind === 'usage') {
    const source = context.find(dimensions, declared.source, 'shared dimension', [declared, 'source']);
    return { name, chain: [declared, source], source, usage: declared, ...linkOf(declared, source), facts };
  }
  if (seen.includes(declared)) {
    throw context.error('SCHEMA_CYCLE', `The dimension "${name}" is taken from itself.`, [declared]);
  }

  const { cubeName } = declared;
  const cube = cubeName === undefined ? undefined : context.find(cubes, cubeName, 'cube', [declared, 'cubeName']);
  const what = cube === undefined ? 'shared dimension' : `dimension in the cube "${cube.name}"`;
  const target = context.find<xml.CubeDimension>(cube?.dimensions ?? dimensions, name, what, [declared, 'name']);
  const taken = resolveDimension(target, cube?.relation ?? facts, context, [...seen, declared]);
  return { ...taken, chain: [declared, ...taken.chain], foreignKey: foreignKey ?? taken.foreignKey };
}

/** A usage is many-to-many, and weighted, as its shared dimension is, unless it says otherwise. */
function linkOf(
  own: xml.Dimension | xml.DimensionUsage,
  source: xml.Dimension,
): Pick<CubeDimension, 'foreignKey' | 'foreignKeyColumns' | 'manyToMany'> {
  const { foreignKey, foreignKeyColumns } = own;
  const weighing = own.weightColumn === undefined && source.weightColumn !== undefined ? source : own;
  return { foreignKey, foreignKeyColumns, manyToMany: (own.manyToMany ?? source.manyToMany) ? weighing : undefined };
}
