import { tokenize } from '@cubewright/mdx-parser';

/** The tokens without comments, so that statements which differ only in layout are equal. */
export function statementWords(mdx: string): string[] {
  return [...tokenize(mdx)].filter(({ kind }) => kind !== 'comment').map(({ text }) => text);
}

/** Whether it starts as a statement that only reads. It need not parse. */
export function startsAsQuery(mdx: string): boolean {
  return /^(with|select|drillthrough)$/i.test(statementWords(mdx)[0] ?? '');
}

export function isDrillthrough(mdx: string): boolean {
  return statementWords(mdx)[0]?.toUpperCase() === 'DRILLTHROUGH';
}
