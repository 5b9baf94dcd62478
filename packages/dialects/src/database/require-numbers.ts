import { notANumber } from '../compile/refusals.ts';
import type { Batch } from '../driver/driver.ts';
import type { SelectColumn } from '../statement/select.ts';
import { isNumberType } from '../statement/value.ts';
import { plainDigits } from '../values/numbers.ts';

/** Refuses a sum that is no number, as that of intervals is. Read as one, it would be NaN or a count of unknown units. */
export async function* requireNumbers(
  batches: AsyncIterable<Batch>,
  selected: readonly SelectColumn[],
): AsyncGenerator<Batch> {
  for await (const batch of batches) {
    for (const [index, { expression }] of selected.entries()) {
      if (expression.kind !== 'aggregate' || expression.function !== 'sum') continue;
      const { type } = batch.columns[index]!;
      if (isNumberType(type)) continue;
      const read = batch.reader(index);
      for (let row = 0; row < batch.rowCount; row++) {
        const raw = read(row);
        // A number of a type that the driver does not know comes as its digits.
        if (raw === null || plainDigits(String(raw)) !== undefined) continue;
        throw notANumber(expression.argument, `the database gives its sum as ${JSON.stringify(String(raw))}`);
      }
    }
    yield batch;
  }
}
