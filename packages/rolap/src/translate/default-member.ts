import type { Identifier } from '@cubewright/mdx-parser';
import type { Context, Site } from './context.ts';

interface Names {
  /** In the cube. */
  readonly dimension: string;
  /** Of the dimension where it is declared. */
  readonly source: string;
  readonly hierarchy: string | undefined;
}

/** A shared hierarchy names its default by its own dimension, so a usage under another name renames that too. */
export function defaultMemberOf(
  written: string | undefined,
  { dimension, source, hierarchy }: Names,
  site: Site,
  context: Context,
): Identifier | undefined {
  if (written === undefined) return undefined;
  const identifier = context.identifier(written, `the default member of "${dimension}"`, site);
  const [first, ...rest] = identifier.segments;
  if (first?.kind !== 'name' || rest.length === 0) return identifier;
  const suffix = ['', `.${hierarchy}`].find((end) => first.text.toLowerCase() === (source + end).toLowerCase());
  if (suffix === undefined) return identifier;
  return { ...identifier, segments: [{ ...first, text: dimension + suffix }, ...rest] };
}
