import { expect, test } from 'vitest';
import { splitStyled } from './split-styled.ts';

test.each([
  ['several properties', '|12|style=red|arrow=up', '12', { style: 'red', arrow: 'up' }],
  ['a quoted value', "|25.6%|Style='dark blue'", '25.6%', { style: 'dark blue' }],
  ['an equals sign in a value', '|1|link=/report?id=4', '1', { link: '/report?id=4' }],
  ['no properties', '|12|', '12', {}],
  ['plain text', '12|style=red', '12|style=red', {}],
  ['a lone bar', '|12', '|12', {}],
  ['bars that are data', '|a|b|', '|a|b|', {}],
])('%s', (_, formatted, text, properties) => {
  expect(splitStyled(formatted)).toEqual({ text, properties });
});
