import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { spaced, statementTokens } from '../test/generate.ts';
import { withoutSpans } from '../test/helpers.ts';
import {
  describeError,
  formatMdx,
  MdxError,
  parseExpression,
  parseIdentifier,
  parseStatement,
  print,
  splitStatements,
  tokenize,
} from './index.ts';

const RUNS = { seed: Number(process.env.FUZZ_SEED ?? 2024), numRuns: Number(process.env.FUZZ_RUNS ?? 300) };
const treeOf = (text) => withoutSpans(parseStatement(text));
const commentsOf = (text) => tokenize(text).flatMap((token) => (token.kind === 'comment' ? token.text : []));

describe('for any statement', () => {
  test('parse, print, parse gives the same tree', () => {
    fc.assert(
      fc.property(spaced(statementTokens), fc.boolean(), (text, pretty) => {
        expect(treeOf(print(parseStatement(text), { pretty }))).toEqual(treeOf(text));
      }),
      RUNS,
    );
  });

  test('formatting keeps the trees and the comments, and a second time changes nothing', () => {
    const script = fc.array(spaced(statementTokens), { minLength: 1, maxLength: 2 });
    fc.assert(
      fc.property(script, fc.integer({ min: 10, max: 120 }), (statements, width) => {
        const formatted = formatMdx(statements.join(';'), { width });
        expect(splitStatements(formatted).map(({ text }) => treeOf(text))).toEqual(statements.map(treeOf));
        expect(commentsOf(formatted)).toEqual(statements.flatMap(commentsOf));
        expect(formatMdx(formatted, { width })).toBe(formatted);
      }),
      RUNS,
    );
  });
});

describe('for any text', () => {
  const debris = fc.oneof(
    fc.constantFrom('', ...'()[]{}\'",.;&@!-\n\u0000\ud800', '/*', '*/', 'NOT', 'AS', 'END', 'ON', '1e999'),
    fc.string({ unit: 'binary', maxLength: 3 }),
  );
  const damaged = fc
    .tuple(statementTokens, fc.array(fc.tuple(fc.nat(), debris), { minLength: 1, maxLength: 3 }))
    .map(([tokens, edits]) => edits.reduce((all, [place, text]) => all.with(place % all.length, text), tokens));
  const text = fc.oneof(
    spaced(damaged),
    fc.array(debris).map((parts) => parts.join('')),
  );

  test('only coded errors come out, and they point into the text', () => {
    fc.assert(
      fc.property(text, (text) => {
        for (const read of [parseStatement, parseExpression, parseIdentifier, formatMdx]) {
          try {
            read(text);
          } catch (error) {
            expect(error).toBeInstanceOf(MdxError);
            expect(describeError(error)).toMatch(/^MDX_\w+ at \d+:\d+: .+\n.*\n +\^+$/);
            expect(error.span.end).toBeGreaterThanOrEqual(error.span.start);
            expect(error.span.end).toBeLessThanOrEqual(text.length);
          }
        }
      }),
      RUNS,
    );
  });

  test('the tokens cover all but the white space', () => {
    fc.assert(
      fc.property(text, (text) => {
        const covered = tokenize(text).map(({ start, end }) => text.slice(start, end));
        expect(covered.join('').replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
      }),
      RUNS,
    );
  });
});
