import type { ColumnType } from '@cubewright/dialects';
import { EngineError } from '../../errors.ts';
import type { MeasureBinding } from '../../star/binding.ts';

/**
 * Refuses the least or greatest of a type that reads as text and does not sort as text, such as an interval or an
 * enum, unless the database alone compares. It does for a string measure, in a cell that does not span several members.
 */
export function requireOrder({ measure }: MeasureBinding, type: ColumnType, spansMembers: boolean): void {
  const { name, dataType } = measure.definition;
  if (type !== 'other' || (dataType === 'string' && !spansMembers)) return;
  const problem = dataType === 'string' ? 'cannot be taken over several members at once' : 'is not a number';
  throw new EngineError({
    code: 'SCHEMA_MEASURE_TYPE',
    message:
      `The measure "${name}" ${problem}, as only the database knows how its type sorts. ` +
      'Turn it into a number or text in SQL.',
  });
}
