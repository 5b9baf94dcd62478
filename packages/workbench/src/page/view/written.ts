import { MdxError, type SelectStatement, tokenize } from '@cubewright/mdx-parser';
import type { CatalogsResponse } from '../../api/types.ts';
import { emptyView } from './first-view.ts';
import { parsed } from './mdx-text.ts';
import type { View } from './view.ts';

export function isDrillthrough(mdx: string): boolean {
  return (
    tokenize(mdx)
      .find(({ kind }) => kind !== 'comment')
      ?.text.toUpperCase() === 'DRILLTHROUGH'
  );
}

/** The view of a written statement. It keeps its fields to go back to, unless the statement is of another cube. */
export function withStatement(view: View, mdx: string, catalogs: CatalogsResponse['catalogs']): View {
  const from = cubeOf(mdx)?.toLowerCase();
  const cubes = catalogs.find(({ name }) => name === view.catalog)?.cubes;
  const cube = cubes?.find(({ name }) => name.toLowerCase() === from)?.name ?? view.cube;
  return cube === view.cube ? { ...view, mdx } : { ...emptyView(view.catalog, cube), display: view.display, mdx };
}

function cubeOf(mdx: string): string | undefined {
  const innermost = ({ from }: SelectStatement): string => (from.kind === 'select' ? innermost(from) : from.text);
  const statement = parsed(mdx);
  return statement instanceof MdxError || statement.kind !== 'select' ? undefined : innermost(statement);
}
