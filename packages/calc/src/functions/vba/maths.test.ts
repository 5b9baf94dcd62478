import { expect, test } from 'vitest';
import { cellsOf, run } from '../../../test/harness.ts';
import { describeRules, fails, near } from '../../../test/rules.ts';

describeRules({
  'functions of one number': [
    ['Abs drops the sign', 'Abs(-12.5)', 12.5],
    ['Abs reads a cell', 'Abs([Measures].[Units] - 10)', 4],
    ['Abs of NULL is empty', 'Abs(NULL)', null],
    ['Sqr is the root', 'Sqr(2)', Math.SQRT2],
    ['Sqr of a negative is NaN', 'Sqr(-4)', NaN],
    ['Sqr refuses text', 'Sqr(«"four"»)', fails('MDX_ARGUMENT_TYPE')],
    ['SqrtPi', 'SqrtPi(2)', near(2.5066282746)],
    ['Exp overflows to infinity', 'Exp(1000)', Infinity],
    ['Log is natural', 'Log(10)', Math.LN10],
    ['Log10 of zero is minus infinity', 'Log10(0)', -Infinity],
    ['Degrees', 'Degrees(1)', near(57.295779513)],
    ['Radians', 'Radians(90)', Math.PI / 2],
    ['Sin', 'Sin(1)', near(0.8414709848)],
    ['Cos', 'Cos(1)', near(0.5403023059)],
    ['Tan', 'Tan(1)', near(1.5574077247)],
    ['Asin outside its domain is NaN', 'Asin(2)', NaN],
    ['Acos', 'Acos(0.6)', near(0.927295218)],
    ['Atn', 'Atn(-20)', near(-1.5208379311)],
    ['Sinh', 'Sinh(1.5)', near(2.1292794551)],
    ['Cosh', 'Cosh(0)', 1],
    ['Tanh', 'Tanh(1000)', 1],
    ['Asinh', 'Asinh(-2.5)', near(-1.6472311464)],
    ['Acosh outside its domain is NaN', 'Acosh(0.5)', NaN],
    ['Atanh of 1 is infinity', 'Atanh(1)', Infinity],
  ],
  Atan2: [['takes x first', 'Atan2(1, 4)', near(1.3258176637)]],
  Power: [
    ['takes a fraction', 'Power(81, 0.25)', 3],
    ['has no real result', 'Power(-9, 0.5)', NaN],
    ['is empty with an empty base', 'Power(NULL, 2)', null],
    ['is empty with an empty exponent', 'Power(2, NULL)', null],
  ],
  Sgn: [
    ['of a negative', 'Sgn(-0.1)', -1],
    ['of zero', 'Sgn(-0)', 0],
    ['of NaN', 'Sgn(0 / 0)', 0],
  ],
  Round: [
    ['takes a half up', 'Round(2.5)', 3],
    ['takes a negative half up', 'Round(-0.125, 2)', -0.12],
    ['works on the binary value', 'Round(1.005, 2)', 1],
    ['takes negative places', 'Round(1250, -2)', 1300],
    ['gives no negative zero', 'Round(-0.2)', 0],
    ['leaves a number that has no such places', 'Round(1e300, 20)', 1e300],
    ['takes any number of places', 'Round(1.5, 400) + Round(0, 400) + Round(7, -400)', 1.5],
    ['is empty with empty places', 'Round(1.5, NULL)', null],
  ],
  'Int and Fix': [
    ['Int goes down', 'Int(-0.4)', -1],
    ['Int is not held to 32 bits', 'Int(5000000000.5)', 5e9],
    ['Int refuses text', 'Int(«"9"»)', fails()],
    ['Fix goes towards zero', 'Fix(-9.8)', -9],
    ['Fix gives no negative zero', 'Fix(-0.4)', 0],
    ['Fix refuses text', 'Fix(«"9"»)', fails()],
  ],
  Mod: [
    ['has the sign of a positive divisor', 'Mod(-1, 6)', 5],
    ['has the sign of a negative divisor', 'Mod(29, -6)', -1],
    ['takes fractions', 'Mod(5, 1.5)', 0.5],
    ['refuses zero', 'Mod(9, «0»)', fails()],
    ['refuses text', 'Mod(«"9"», 2)', fails()],
    ['does not fail on a divisor that is not yet loaded', 'Mod(20, [Measures].[Units] + 0)', 2],
  ],
  Rnd: [
    ['repeats for a negative seed', 'Rnd(-3) = Rnd(-3)', true],
    ['differs between seeds', 'Rnd(-3) = Rnd(-4)', false],
    ['is empty with an empty seed', 'Rnd(NULL)', null],
  ],
});

async function drawsOf(expression) {
  const mdx = `WITH MEMBER [Measures].[x] AS ${expression}
    SELECT NON EMPTY [Time].[Month].Members ON 0 FROM [Shop] WHERE [Measures].[x]`;
  return cellsOf(await run(mdx, { settings: { sparseEvaluation: 'always' } })).map(({ value }) => value);
}

test.each([
  { rule: 'draws anew for each cell', expression: 'Rnd()', distinct: 24 },
  { rule: 'is not remembered with the call around it', expression: 'Sum({[Store].[Norway]}, Rnd())', distinct: 24 },
  { rule: 'repeats one number for 0', expression: 'Rnd(0)', distinct: 1 },
])('Rnd $rule', async ({ expression, distinct }) => {
  const draws = await drawsOf(expression);
  expect(new Set(draws).size).toBe(distinct);
  expect(draws.every((draw) => draw >= 0 && draw < 1)).toBe(true);
});
