import { digits } from '../../output/counts.ts';
import type { Cause } from '../causes/suspect.ts';
import type { Comparison, Report } from './report.ts';

export function queries(count: number): string {
  return `${digits(count)} ${count === 1 ? 'query' : 'queries'}`;
}

export function duration(milliseconds: number): string {
  return milliseconds < 1000 ? `${Math.round(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(1)} s`;
}

export function conclusion({ passed, unreached, accepted, times, queries: compared }: Report): string {
  if (unreached > 0) return `Stopped with ${queries(unreached)} to go. The same command goes on from here.`;
  if (passed) return 'Passed.';
  const failed = compared.filter(({ outcome }) => !accepted.includes(outcome)).length;
  if (failed === 0 && times.queries === 0) return 'Failed: no query had an answer on both sides.';
  return `Failed: ${digits(failed)} of ${queries(compared.length)}.`;
}

export function timesSentence({ times }: Report): string {
  const both = `${duration(times.before)} before, and ${duration(times.after)} after`;
  return `The ${queries(times.queries)} that both sides answered took ${both}.`;
}

/** `mondrian.log:120, asked 14 times, as Analyst` */
export function origin({ source, count, role }: Comparison): string {
  const roles = [role ?? []].flat().map((each) => (typeof each === 'string' ? each : each.name));
  const parts = [source, count > 1 && `asked ${digits(count)} times`, roles.length > 0 && `as ${roles.join(' and ')}`];
  return parts.filter(Boolean).join(', ');
}

export function causeSentence({ isProven, text, see }: Cause): string {
  return `${isProven ? 'Cause' : 'Perhaps'}: ${text} See ${see}.`;
}
