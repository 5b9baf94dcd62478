import type { Call } from '../call.ts';
import { faultOf } from '../response/fault.ts';

/** Gives what a client may be told of a result's failed cells. The host hears of the first that is masked. */
export function cellErrorText(call: Call): (error: Error) => string {
  let hasReported = false;
  return (error) => {
    const { text, isMasked } = faultOf(error);
    if (isMasked && !hasReported) call.report(error);
    hasReported ||= isMasked;
    return text;
  };
}
