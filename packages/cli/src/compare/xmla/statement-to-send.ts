import {
  type Expression,
  MdxError,
  parseExpression,
  parseStatement,
  print,
  rewrite,
  tokenize,
} from '@cubewright/mdx-parser';

/** Without `CELL PROPERTIES`, a server sends both the value and its formatted text. */
export function withoutCellProperties(mdx: string): string {
  const tokens = [...tokenize(mdx)].filter(({ kind }) => kind !== 'comment');
  const isWord = (index: number, word: string): boolean => tokens[index]?.text.toUpperCase() === word;
  const first = tokens.findIndex((_, index) => isWord(index, 'CELL') && isWord(index + 1, 'PROPERTIES'));
  if (first < 0) return mdx;
  const next = tokens.find((_, index) => index > first && isWord(index, 'RETURN'));
  return mdx.slice(0, tokens[first]!.start) + (next ? mdx.slice(next.start) : '');
}

/**
 * Mondrian takes no parameters over XMLA, so each value becomes the default of its `Parameter(…)`. Undefined if one has
 * no such place, as a schema's parameter has none.
 */
export function withParameters(mdx: string, parameters: Readonly<Record<string, unknown>>): string | undefined {
  const unplaced = new Set(Object.keys(parameters));
  if (unplaced.size === 0) return mdx;
  try {
    const statement = rewrite(parseStatement(mdx), (node) => {
      if (node.kind !== 'call' || node.name.toLowerCase() !== 'parameter') return node;
      const [name, type, fallback, ...rest] = node.args;
      if (name?.kind !== 'string' || !type || !fallback || !Object.hasOwn(parameters, name.value)) return node;
      unplaced.delete(name.value);
      return { ...node, args: [name, type, literalOf(parameters[name.value], type, fallback), ...rest] };
    });
    return unplaced.size === 0 ? print(statement) : undefined;
  } catch (error) {
    if (error instanceof MdxError) return undefined;
    throw error;
  }
}

function literalOf(value: unknown, type: Expression, fallback: Expression): Expression {
  if (value === null) return { kind: 'null' };
  if (print(type).toUpperCase() === 'STRING') return { kind: 'string', value: String(value) };
  const text = [value].flat().join(', ');
  const isSet = Array.isArray(value) || (fallback.kind === 'call' && fallback.syntax === 'braces');
  return parseExpression(isSet ? `{${text}}` : text);
}
