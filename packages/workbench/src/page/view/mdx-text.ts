import { formatMdx, MdxError, parseStatement, type Statement } from '@cubewright/mdx-parser';

const WIDTH = 80;

export function parsed(mdx: string): Statement | MdxError {
  return orError(() => parseStatement(mdx));
}

/** Text that does not parse stays as it is. */
export function formatted(mdx: string): string {
  const text = orError(() => formatMdx(mdx, { width: WIDTH }));
  return text instanceof MdxError ? mdx : text.trimEnd();
}

function orError<T>(work: () => T): T | MdxError {
  try {
    return work();
  } catch (error) {
    if (error instanceof MdxError) return error;
    throw error;
  }
}
