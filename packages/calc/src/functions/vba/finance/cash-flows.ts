import { defineFunction, overload, types } from '../../../compile/define.ts';
import type { Evaluate } from '../../../evaluation/calc.ts';
import type { TupleList } from '../../../sets/tuple-list.ts';
import { GUESS, solveRate } from './solve-rate.ts';

// Visual Basic takes an array of cash flows. MDX cannot write one, so these take a set and an expression.

const PERIODS = types.set.doc('In order of time.');
const FLOW = types.number
  .over('periods')
  .doc('The cash flow of a period. Money paid out is negative, and an empty value is 0.');
const FLOWS = { periods: PERIODS, flow: FLOW.orCurrentCell() } as const;

const EXAMPLE_FLOWS = 'Head([Time].[2024].Children, 2), IIf([Time].CurrentMember.Name = "Q1", -100, 121)';

interface FlowArguments {
  readonly periods: Evaluate<TupleList>;
  readonly flow: Evaluate<number | null>;
}

/** A formula of the flows and of some rates. It is empty if a rate is, or if every flow is. */
function ofFlows<const Rates extends readonly Evaluate<number | null>[]>(
  { periods, flow }: FlowArguments,
  rates: Rates,
  compute: (flows: readonly number[], ...rates: { -readonly [Index in keyof Rates]: number }) => number,
): Evaluate<number | null> {
  return (context) => {
    const flows = context.evaluateEach(periods(context), flow);
    const given = rates.map((rate) => rate(context));
    if (given.includes(null) || flows.every((each) => each === null)) return null;
    return compute(
      flows.map((each) => each ?? 0),
      ...(given as { -readonly [Index in keyof Rates]: number }),
    );
  };
}

/** What the flows are worth at the time of the first. */
function worth(flows: readonly number[], rate: number): number {
  return flows.reduceRight((later, flow) => flow + later / (1 + rate), 0);
}

const npv = defineFunction({
  name: 'NPV',
  summary: 'The net present value of the cash flows of some periods, one period before the first.',
  examples: [{ mdx: `NPV(0.1, ${EXAMPLE_FLOWS})`, gives: '10 / 1.1' }],
  overloads: [
    overload({
      params: { rate: types.number.doc('The discount for one period, as a fraction.'), ...FLOWS },
      returns: types.number,
      dependsOn: 'arguments',
      compile: (args) => ofFlows(args, [args.rate], (flows, rate) => worth(flows, rate) / (1 + rate)),
    }),
  ],
});

const irr = defineFunction({
  name: 'IRR',
  summary: 'The internal rate of return of the cash flows of some periods, or NaN if they have none.',
  examples: [{ mdx: `IRR(${EXAMPLE_FLOWS})`, gives: '0.21' }],
  overloads: [
    overload({
      params: { ...FLOWS, guess: GUESS },
      returns: types.number,
      dependsOn: 'arguments',
      compile: (args) =>
        ofFlows(args, args.guess ? [args.guess] : [], (flows, ...[guess]) =>
          solveRate((rate) => worth(flows, rate), guess),
        ),
    }),
  ],
});

const mirr = defineFunction({
  name: 'MIRR',
  summary: 'The rate of return of cash flows whose costs are financed at one rate and gains reinvested at another.',
  examples: [{ mdx: `MIRR(${EXAMPLE_FLOWS}, 0.05, 0.08)`, gives: '0.21' }],
  overloads: [
    overload({
      params: { periods: PERIODS, flow: FLOW, financeRate: types.number, reinvestRate: types.number },
      returns: types.number,
      dependsOn: 'arguments',
      compile: (args) => ofFlows(args, [args.financeRate, args.reinvestRate], modifiedRate),
    }),
  ],
});

function modifiedRate(flows: readonly number[], financeRate: number, reinvestRate: number): number {
  const costs = flows.map((flow) => Math.max(-flow, 0));
  const gains = flows.map((flow) => Math.max(flow, 0));
  const ratio = worth(gains, reinvestRate) / worth(costs, financeRate);
  if (ratio === 0 || ratio === Infinity) return Number.NaN;
  return ratio ** (1 / (flows.length - 1)) * (1 + reinvestRate) - 1;
}

export const cashFlowFunctions = [npv, irr, mirr];
