/**
 * The calc tree is synchronous, and this is its asynchronous edge. Work runs in *passes*: one that meets an unknown is
 * thrown away, all that it noted is loaded at once, and it runs again.
 *
 *     const children = await settle(execution, () => navigator.children(member));
 */
import { limitError } from '../errors.ts';
import type { Context } from '../evaluation/context.ts';
import type { Execution } from '../evaluation/execution.ts';
import { PAUSED } from '../evaluation/pauses.ts';

/** Loads all that the last pass noted. This and `pause` are the only places where a statement waits. */
export async function loadNoted({ source, unknowns, budget, trace, settings }: Execution): Promise<void> {
  const { maxLoadPasses } = settings;
  if (unknowns.startPass() > maxLoadPasses) {
    throw limitError('LIMIT_LOAD_PASSES', 'The query loads data too many times.', 'maxLoadPasses', maxLoadPasses);
  }
  budget.check();
  await (trace === undefined ? source.load() : trace.timeLoad(() => source.load()));
  budget.startSlice();
}

/** Runs some work, and loads what it lacked, until it lacks nothing. */
export async function settle<T extends object | boolean>(execution: Execution, work: () => T): Promise<T> {
  for (;;) {
    const result = execution.unknowns.attempt(work);
    if (result !== undefined) return result;
    await loadNoted(execution);
  }
}

/** Evaluates an expression, and lets other queries run whenever one of its walks pauses. */
export async function inSlices<T>(context: Context, evaluate: () => T): Promise<T> {
  const { pauses } = context;
  const mark = context.mark();
  try {
    for (pauses.isCaught = true; ; await pause(context.execution)) {
      try {
        return evaluate();
      } catch (thrown) {
        if (thrown !== PAUSED) throw thrown;
        context.restore(mark);
      }
    }
  } finally {
    pauses.isCaught = false;
    pauses.reset();
  }
}

/** Lets other queries run. */
export async function pause({ options, budget }: Execution): Promise<void> {
  // What the slice has made since the last check is still this statement's.
  budget.check();
  await (options.pause?.() ?? new Promise((resolve) => setTimeout(resolve)));
  budget.startSlice();
}
