import { digits } from '../../output/counts.ts';
import { printable } from '../../terminal/printable.ts';
import { OUTCOMES, outcomes } from '../judge/outcomes.ts';
import type { Comparison, Report } from './report.ts';
import { causeSentence, conclusion, origin, queries, timesSentence } from './wording.ts';

const MOST_OF_AN_OUTCOME = 5;
const MOST_CHARACTERS = 300;

/** For the terminal: a few queries of each outcome that fails, then the counts. */
export function summaryLines(report: Report): string[] {
  const failing = outcomes.filter((outcome) => !report.accepted.includes(outcome)).reverse();
  const details = failing.flatMap((outcome) => {
    const all = report.queries.filter((each) => each.outcome === outcome);
    const more = all.length - MOST_OF_AN_OUTCOME;
    const rest = more > 0 ? [`${OUTCOMES[outcome]}: ${digits(more)} more, which --html and --json list.`, ''] : [];
    return [...all.slice(0, MOST_OF_AN_OUTCOME).flatMap(detailLines), ...rest];
  });
  const counts = outcomes
    .filter((outcome) => report.counts[outcome] > 0)
    .map((outcome) => `${digits(report.counts[outcome]).padStart(7)}  ${OUTCOMES[outcome]}`);
  return [
    ...details,
    `${queries(report.queries.length)} against ${report.against}:`,
    ...counts,
    ...(report.times.queries > 0 ? [timesSentence(report)] : []),
    conclusion(report),
  ].map(printable);
}

function detailLines(comparison: Comparison): string[] {
  const { at, before, after } = comparison.differences[0]!;
  return [
    `${OUTCOMES[comparison.outcome]}: ${origin(comparison)}`,
    `  ${shortened(comparison.mdx)}`,
    `  at      ${shortened(at)}`,
    `  before  ${shortened(before)}`,
    `  after   ${shortened(after)}`,
    ...comparison.causes.map((cause) => `  ${causeSentence(cause)}`),
    '',
  ];
}

function shortened(text: string): string {
  const characters = [...text.replace(/\s*\n\s*/g, ' ')];
  return characters.length > MOST_CHARACTERS
    ? `${characters.slice(0, MOST_CHARACTERS).join('')}…`
    : characters.join('');
}
