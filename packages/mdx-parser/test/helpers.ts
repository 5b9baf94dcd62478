import { expect } from 'vitest';
import { MdxError, parseExpression, print } from '../src/index.ts';

export function withoutSpans(tree) {
  return JSON.parse(JSON.stringify(tree, (key, value) => (key === 'span' || key === 'nameSpan' ? undefined : value)));
}

export function textOf({ source, start, end }) {
  return source.text.slice(start, end);
}

/** An expression's structure in prefix notation: `(+ a (* b c))`. */
export function shapeOf(text) {
  const shape = (node) => {
    if (node.kind === 'call') return `(${[node.name, ...node.args.map(shape)].join(' ')})`;
    if (node.kind === 'alias') return `(AS ${shape(node.operand)} ${node.name.text})`;
    return node.kind === 'omitted' ? '_' : print(node);
  };
  return shape(parseExpression(text));
}

export function errorOf(action) {
  try {
    action();
  } catch (error) {
    expect(error).toBeInstanceOf(MdxError);
    return error;
  }
  throw new Error('Expected an error.');
}

/** The error for a text in which «…» marks the span that it must point at. */
export function errorAt(parse, marked) {
  const error = errorOf(() => parse(marked.replace(/[«»]/g, '')));
  const { source, start, end } = error.span;
  expect(`${source.text.slice(0, start)}«${textOf(error.span)}»${source.text.slice(end)}`).toBe(marked);
  return error;
}
