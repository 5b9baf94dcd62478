import { MdxError, type Span } from '@cubewright/mdx-parser';

/** Runs a plug-in's synchronous code, and throws `PLUGIN_TIMEOUT` if that does not end. */
export type Watch = <T>(work: () => T) => T;

/** Makes the watch for one use of an extension. Only a host can interrupt running code, so it is the host's to give. */
export type Watchdog = (label: string) => Watch;

export const NO_WATCHDOG: Watchdog = () => (work) => work();

/** `label` begins a sentence: `The function PlusOne of the plug-in "acme"`. */
export function pluginFailure(label: string, cause: unknown, span?: Span): MdxError {
  const reason =
    cause instanceof Error ? cause.message : typeof cause === 'string' ? cause : `it threw ${shown(cause)}.`;
  return new MdxError({ code: 'PLUGIN_FAILED', message: `${label} failed: ${reason}`, span, cause });
}

export function wrongType(label: string, given: unknown, expected: string, span?: Span): MdxError {
  // Nobody will wait for it, and a rejection that is not handled ends the process.
  if (given instanceof Promise) given.catch(() => {});
  const message = `${label} gave ${shown(given)} in place of ${expected}.`;
  return new MdxError({ code: 'PLUGIN_WRONG_TYPE', message, span });
}

/** Says what kind of thing a value is, and never what it holds. */
function shown(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (value instanceof Promise) return 'a promise';
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? 'an invalid date' : 'a date';
  if (Array.isArray(value)) return `a list of ${value.length}`;
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}
