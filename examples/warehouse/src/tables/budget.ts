import { defineTable, type Row, type SampleTable } from '../table.ts';
import { monthStarts } from './calendar.ts';

/** The targets of the scenario Budget, keyed by their month alone. */
export function budgetTable(targets: SampleTable): SampleTable {
  return {
    definition: defineTable('budget', [], {
      year_number: 'integer',
      quarter_name: 'text',
      month_number: 'integer',
      category_id: 'integer',
      amount: 'decimal',
    }),
    *rows(): Iterable<Row> {
      for (const [day, category, scenario, amount] of targets.rows()) {
        if (scenario !== 'Budget') continue;
        const { year, month } = monthStarts.find(({ key }) => key === day)!;
        yield [year, `Q${Math.ceil(month / 3)}`, month, category!, amount!];
      }
    },
  };
}
