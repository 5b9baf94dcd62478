import fc from 'fast-check';

// Each arbitrary gives a list of tokens, written from the grammar and not with the package's printer.

const one = (...texts) => fc.constantFrom(...texts).map((text) => [text]);
const sequence = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant([part]) : part))).map((all) => all.flat());
const optional = (...parts) => fc.oneof(fc.constant([]), sequence(...parts));
const repeated = (item, minLength = 0) => fc.array(item, { minLength, maxLength: 2 }).map((items) => items.flat());
const list = (item) => sequence(item, repeated(sequence(',', item)));

const awkward = fc.string({ unit: fc.constantFrom(...'a []"\'.-/;é日'), maxLength: 5 });
const bracketed = awkward.map((text) => [`[${text.replaceAll(']', ']]')}]`]);
const name = fc.oneof(one('a', 'Sales', '_x1', '$y', 'Größe', 'Dimension', 'Properties', 'true'), bracketed);
const key = repeated(
  bracketed.map(([text]) => [`&${text}`]),
  1,
);
const identifier = sequence(name, repeated(sequence('.', fc.oneof(name, key))));
const leaf = fc.oneof(
  identifier,
  one('7', '7.', '.25', '007', '2e3', '25E-1', 'null', '@p'),
  awkward.map((text) => [`"${text.replaceAll('"', '""')}"`]),
);
const OPERATORS = ['+', '-', '*', '/', '^', '||', '=', '<>', '<', '>=', ':', 'and', 'OR', 'Xor', 'IN', 'matches'];

function expressionOf(depth) {
  if (depth === 0) return leaf;
  const inner = fc.oneof(leaf, leaf, expressionOf(depth - 1));
  const args = sequence('(', optional(list(optional(inner))), ')');
  const closed = fc.oneof(
    sequence(identifier, '.', name, args),
    sequence(optional('Lib', '!'), name, args),
    sequence('{', optional(list(inner)), '}'),
    sequence('(', list(inner), ')'),
    sequence('CAST', '(', '(', inner, ')', 'as', name, ')'),
    sequence(
      'case',
      optional(inner),
      repeated(sequence('when', inner, 'THEN', inner), 1),
      optional('else', inner),
      'end',
    ),
  );
  const primary = fc.oneof(leaf, sequence(closed, repeated(sequence('.', name, optional(args)))));
  const operand = sequence(repeated(one('-', '+')), fc.oneof(primary, primary, sequence('existing', identifier)));
  const operator = fc.oneof({ arbitrary: one(...OPERATORS), weight: 8 }, sequence('not', 'in'), sequence('AND', 'not'));
  const ending = fc.oneof(sequence('is', one('NULL', 'empty', 'a')), sequence('AS', name));
  return sequence(optional('NOT'), operand, repeated(sequence(operator, operand)), optional(ending));
}

const expression = fc.oneof(leaf, expressionOf(1), expressionOf(2));
const quoted = expression.map((tokens) => [`'${tokens.join(' ').replaceAll("'", "''")}'`]);
const definition = sequence(identifier, 'as', fc.oneof(expression, quoted));
const formula = fc.oneof(
  sequence('member', definition, repeated(sequence(',', name, '=', expression))),
  sequence('SET', definition),
);
const axis = (...place) =>
  sequence(
    optional('non', 'empty'),
    expression,
    optional('having', expression),
    optional(optional('dimension'), 'properties', list(identifier)),
    'on',
    ...place,
  );
const axes = optional(optional(axis(one('rows', '1')), ','), fc.oneof(axis('columns'), axis('axis', '(', '0', ')')));
const selectFrom = (from) => sequence('select', axes, 'from', from, optional('where', expression));
const select = sequence(
  optional('with', repeated(formula, 1)),
  selectFrom(fc.oneof(name, sequence('(', selectFrom(name), ')'))),
  optional('cell', 'properties', list(identifier)),
);

export const statementTokens = fc.oneof(
  { arbitrary: select, weight: 6 },
  sequence('drillthrough', optional('maxrows', '5'), select, optional('return', list(expression))),
  sequence('create', optional('session'), '[Cube]', repeated(formula, 1)),
  sequence('create', formula),
  sequence('drop', one('member', 'set'), identifier),
  sequence('refresh', 'cube', name),
);

const gap = fc.oneof(
  { arbitrary: fc.constantFrom(' ', ' ', '\n', '\n\n\t'), weight: 12 },
  fc.constantFrom(" -- it's; a\n", '\n// b\n', ' /* c */ ', '\n/* d\n /* e */ */ ', '\n\n-- f\n\n'),
);

/** Tokens with white space and comments between them. */
export const spaced = (tokens) =>
  fc
    .tuple(tokens, fc.array(gap, { minLength: 7, maxLength: 31 }))
    .map(([texts, gaps]) => texts.map((text, index) => text + gaps[index % gaps.length]).join(''));
