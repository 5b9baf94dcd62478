import { types } from '../../../compile/define.ts';
import { defineFormula } from '../formula.ts';
import { GUESS, solveRate } from './solve-rate.ts';

// Each function solves one equation for another of its terms, with money paid out negative and money received positive:
//   present × growth + payment × accrual + future = 0

const rate = types.number.doc('The interest for one period, as a fraction.');
const periods = types.number;
const payment = types.number.doc('The payment in each period. Money paid out is negative.');
const present = types.number.doc('The value at the start.');
const future = types.number.optional().doc('The value after the last payment. 0 unless given.');
const inAdvance = types.logical.optional().doc('Payments fall at the start of each period, not the end.');

interface Terms {
  readonly rate: number;
  readonly periods: number;
  readonly payment: number;
  readonly present?: number | undefined;
  readonly future?: number | undefined;
  readonly inAdvance?: boolean | undefined;
}

type Schedule = Pick<Terms, 'rate' | 'periods' | 'inAdvance'>;

/** What 1 at the start has become at the end. */
function growth({ rate, periods }: Schedule): number {
  return (1 + rate) ** periods;
}

/** What 1 in each period has become at the end. */
function accrual(schedule: Schedule): number {
  const { rate, periods, inAdvance } = schedule;
  if (rate === 0) return periods;
  // Taking 1 from the growth would lose the digits of a small rate.
  const interest = rate > -1 ? Math.expm1(periods * Math.log1p(rate)) : growth(schedule) - 1;
  return (interest / rate) * (inAdvance ? 1 + rate : 1);
}

function futureValue(terms: Omit<Terms, 'future'>): number {
  return 0 - ((terms.present ?? 0) * growth(terms) + terms.payment * accrual(terms));
}

function presentValue(terms: Omit<Terms, 'present'>): number {
  return 0 - ((terms.future ?? 0) + terms.payment * accrual(terms)) / growth(terms);
}

function paymentOf(terms: Omit<Terms, 'payment'>): number {
  return 0 - ((terms.present ?? 0) * growth(terms) + (terms.future ?? 0)) / accrual(terms);
}

function interestIn(period: number, terms: Omit<Terms, 'payment'>): number {
  if (period < 1 || period >= terms.periods + 1) return Number.NaN;
  if (terms.inAdvance && period === 1) return 0;
  const balance = futureValue({ ...terms, periods: period - 1, payment: paymentOf(terms) });
  return (balance * terms.rate) / (terms.inAdvance ? 1 + terms.rate : 1) + 0;
}

const fv = defineFormula({
  name: 'FV',
  summary: 'The future value of equal payments at a fixed rate.',
  examples: [{ mdx: 'FV(0.1, 2, -100)', gives: '210' }],
  params: { rate, periods, payment, present: present.optional(), inAdvance },
  returns: types.number,
  compute: futureValue,
});

const pv = defineFormula({
  name: 'PV',
  summary: 'The present value of equal payments at a fixed rate.',
  examples: [{ mdx: 'PV(0.1, 2, -121)', gives: '210' }],
  params: { rate, periods, payment, future, inAdvance },
  returns: types.number,
  compute: presentValue,
});

const pmt = defineFormula({
  name: 'Pmt',
  summary: 'The payment in each period that pays off a loan, or reaches a sum, at a fixed rate.',
  examples: [{ mdx: 'Pmt(0.1, 2, 210)', gives: '-121' }],
  params: { rate, periods, present, future, inAdvance },
  returns: types.number,
  compute: paymentOf,
});

const ONE_PAYMENT = { rate, period: types.number.doc('From 1.'), periods, present, future, inAdvance } as const;

const iPmt = defineFormula({
  name: 'IPmt',
  summary: "The part of one period's payment that is interest.",
  examples: [{ mdx: 'IPmt(0.1, 2, 2, 210)', gives: '-11' }],
  params: ONE_PAYMENT,
  returns: types.number,
  compute: (terms) => interestIn(terms.period, terms),
});

const pPmt = defineFormula({
  name: 'PPmt',
  summary: "The part of one period's payment that pays off the principal.",
  examples: [{ mdx: 'PPmt(0.1, 2, 2, 210)', gives: '-110' }],
  params: ONE_PAYMENT,
  returns: types.number,
  compute: (terms) => paymentOf(terms) - interestIn(terms.period, terms),
});

const nPer = defineFormula({
  name: 'NPer',
  summary: 'The number of equal payments that pay off a loan, or reach a sum, at a fixed rate.',
  examples: [{ mdx: 'NPer(0.1, -121, 210)', gives: '2' }],
  params: { rate, payment, present, future, inAdvance },
  returns: types.number,
  compute: ({ rate, payment, present, future = 0, inAdvance }) => {
    if (rate === 0) return -(present + future) / payment;
    const perpetuity = (payment * (inAdvance ? 1 + rate : 1)) / rate;
    return Math.log((perpetuity - future) / (perpetuity + present)) / Math.log1p(rate);
  },
});

const rateFunction = defineFormula({
  name: 'Rate',
  summary: 'The interest for one period at which equal payments pay off a loan or reach a sum, or NaN if none does.',
  examples: [{ mdx: 'Rate(2, -121, 210)', gives: '0.1' }],
  params: { periods, payment, present, future, inAdvance, guess: GUESS },
  returns: types.number,
  compute: (terms) => solveRate((rate) => futureValue({ ...terms, rate }) - (terms.future ?? 0), terms.guess),
});

export const annuityFunctions = [fv, pv, pmt, iPmt, pPmt, nPer, rateFunction];
