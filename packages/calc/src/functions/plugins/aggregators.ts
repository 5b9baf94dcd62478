import type * as sdk from '@cubewright/udf-sdk';
import type { Registered } from './catalog.ts';
import { pluginFailure, type Watchdog, wrongType } from './failures.ts';

/** A plug-in's aggregator, whose methods are timed, and whose failures and wrong answers name it. */
export function adaptAggregator(
  { extension, label }: Registered<sdk.Aggregator>,
  watchdog: Watchdog,
): Required<sdk.Aggregator> {
  const watch = watchdog(label);
  const ask = (work: () => unknown): unknown =>
    watch(() => {
      try {
        return work();
      } catch (cause) {
        throw pluginFailure(label, cause);
      }
    });
  return {
    name: extension.name,
    aggregate(values) {
      const value = ask(() => extension.aggregate(values));
      if (value === null || typeof value === 'number') return value;
      throw wrongType(label, value, 'a number or null');
    },
    sql(request) {
      const text = ask(() => extension.sql?.(request));
      if (text === undefined || (typeof text === 'string' && text.includes(request.operand))) return text;
      throw wrongType(label, text, 'SQL that holds the operand, or undefined');
    },
  };
}
