import type { CellValue } from '@cubewright/udf-sdk';
import type { CallSite } from '../../compile/call-site.ts';
import { defineFunction, overload, types } from '../../compile/define.ts';
import type { Calc, Evaluate } from '../../evaluation/calc.ts';
import type { Member } from '../../model/member.ts';
import { wholeOf } from '../../totals/unrelated.ts';
import { ON_CELLS, without } from '../../typing/dependencies.ts';

export const validMeasure = defineFunction({
  name: 'ValidMeasure',
  summary: "In a virtual cube, a measure's value with the dimensions that its facts do not join at their All members.",
  examples: [{ mdx: 'ValidMeasure([Measures].[Revenue]) = [Measures].[Revenue]', gives: 'TRUE' }],
  overloads: [
    overload({
      params: { tuple: types.tuple },
      returns: types.value,
      passesStandIns: true,
      dependsOn: ({ nodes }) => without(ON_CELLS, nodes.tuple.type.hierarchies),
      composition: ({ tuple }, call) => {
        const wholes = unrelatedWholes(call);
        const members: Evaluate<readonly Member[]> = (context) => {
          const given = tuple(context);
          const moved = context.evaluateAt(given, wholes);
          return [...given.filter(({ slot }) => !moved.some((whole) => whole.slot === slot)), ...moved];
        };
        return { kind: 'cell', members, coordinates: call.nodes.tuple };
      },
      compile: ({ tuple }, call) => {
        const wholes = unrelatedWholes(call);
        const valid: Evaluate<CellValue> = (context) => context.valueAtTuple(wholes(context));
        // Even on an axis, it lifts the subselects from the hierarchies that it sets.
        const lifted: Evaluate<CellValue> = (context) => context.asFormula(valid);
        return (context) => context.evaluateAt(tuple(context), lifted);
      },
    }),
  ],
});

/** The members to enter, for the hierarchies that the current measure does not join. */
function unrelatedWholes(call: CallSite<{ readonly tuple: Calc }>): Evaluate<readonly Member[]> {
  const { measures, hierarchies } = call.cube;
  const unrelated = measures.map((measure) => hierarchies.filter((each) => !measure.joins(each)));
  const isVirtual = unrelated.some((list) => list.length > 0);

  return (context) => {
    const { members } = context;
    const measure = members[0]!;
    if (isVirtual && measure.isCalculated) {
      const message = `ValidMeasure needs a stored measure, and ${measure.uniqueName} is calculated.`;
      throw call.error('MDX_ARGUMENT_VALUE', message, call.nodes.tuple);
    }
    return (unrelated[measure.detail?.measure?.index ?? -1] ?? [])
      .filter(({ slot }) => !members[slot]!.isCalculated)
      .map((hierarchy) => wholeOf(hierarchy, context));
  };
}
