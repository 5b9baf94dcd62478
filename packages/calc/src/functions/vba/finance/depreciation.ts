import { types } from '../../../compile/define.ts';
import { defineFormula } from '../formula.ts';

const ASSET = {
  cost: types.number,
  salvage: types.number.doc('The value at the end of its life.'),
  life: types.number.doc('The number of periods.'),
} as const;

const PERIOD = types.number.doc('From 1.');

const sln = defineFormula({
  name: 'SLN',
  summary: "An asset's depreciation in each period, in a straight line.",
  examples: [{ mdx: 'SLN(24000, 3000, 7)', gives: '3000' }],
  params: ASSET,
  returns: types.number,
  compute: ({ cost, salvage, life }) => (cost - salvage) / life,
});

const syd = defineFormula({
  name: 'SYD',
  summary: "An asset's depreciation in one period, by the sum of the years' digits.",
  examples: [{ mdx: 'SYD(24000, 3000, 7, 1)', gives: '5250' }],
  params: { ...ASSET, period: PERIOD },
  returns: types.number,
  compute: ({ cost, salvage, life, period }) => {
    if (period <= 0 || period > life) return Number.NaN;
    return ((cost - salvage) * (life - period + 1) * 2) / (life * (life + 1));
  },
});

const ddb = defineFormula({
  name: 'DDB',
  summary: "An asset's depreciation in one period, by a declining balance that stops at the salvage value.",
  examples: [{ mdx: 'DDB(24000, 3000, 8, 3)', gives: '3375' }],
  params: {
    ...ASSET,
    period: PERIOD,
    factor: types.number.optional().doc('How many times the straight-line rate the balance declines. 2 unless given.'),
  },
  returns: types.number,
  compute: ({ cost, salvage, life, period, factor = 2 }) => {
    if (period <= 0 || period > life) return Number.NaN;
    const rate = Math.min(factor / life, 1);
    const balance = cost * (1 - rate) ** Math.max(period - 1, 0);
    return Math.max(Math.min(balance * rate, balance - salvage), 0);
  },
});

export const depreciationFunctions = [sln, syd, ddb];
