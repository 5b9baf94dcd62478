import { digits } from '../../output/counts.ts';
import { printableLines } from '../../terminal/printable.ts';
import { escapeMarkup } from '../escape-markup.ts';
import { type Difference, OUTCOMES, type Outcome, outcomes } from '../judge/outcomes.ts';
import type { Comparison, Report } from './report.ts';
import { causeSentence, conclusion, duration, origin, timesSentence } from './wording.ts';

const STYLE = `
:root { color-scheme: light dark; --line: #8884; --good: #1a7f37; --bad: #cf222e; }
@media (prefers-color-scheme: dark) { :root { --good: #56d364; --bad: #ff7b72; } }
body { font: 15px/1.5 system-ui, sans-serif; max-width: 64rem; margin: 2rem auto; padding: 0 1rem; }
table { border-collapse: collapse; margin: 0.5rem 0; }
th, td { padding: 0.25rem 1rem 0.25rem 0; border-bottom: 1px solid var(--line); text-align: left; vertical-align: top; }
td, summary { overflow-wrap: anywhere; }
pre { padding: 0.75rem; background: #8881; white-space: pre-wrap; overflow-wrap: anywhere; }
details { padding: 0.25rem 0; border-bottom: 1px solid var(--line); }
summary { cursor: pointer; }
.number { text-align: right; font-variant-numeric: tabular-nums; }
.times { float: right; margin-left: 1rem; font-variant-numeric: tabular-nums; }
.good { color: var(--good); }
.bad { color: var(--bad); }
`;

/** Of each outcome that fails, this many are unfolded. */
const MOST_OPEN = 10;

/** One page that needs nothing else: it has no script, and may load nothing. */
export function* pageLines(report: Report): Iterable<string> {
  const present = outcomes.filter((outcome) => report.counts[outcome] > 0).reverse();
  const fails = (outcome: Outcome): boolean => !report.accepted.includes(outcome);
  yield '<!doctype html><html lang="en"><meta charset="utf-8">';
  yield '<meta name="viewport" content="width=device-width, initial-scale=1">';
  yield `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`;
  yield `<title>Cubewright comparison</title><style>${STYLE}</style>`;
  yield `<h1 class="${report.passed ? 'good' : 'bad'}">${text(conclusion(report))}</h1>`;
  yield `<p>Before: ${text(report.against)}. After: Cubewright, at ${report.madeAt}.</p>`;
  if (report.times.queries > 0) yield `<p>${timesSentence(report)}</p>`;

  yield '<table><tr><th>Outcome<th class="number">Queries<th>Accepted';
  for (const outcome of present) {
    yield `<tr><td><a href="#${outcome}">${OUTCOMES[outcome]}</a><td class="number">${digits(report.counts[outcome])}`;
    yield fails(outcome) ? '<td class="bad">No' : '<td class="good">Yes';
  }
  yield '</table>';

  for (const outcome of present) {
    yield `<h2 id="${outcome}">${OUTCOMES[outcome]}</h2>`;
    for (const [index, comparison] of report.queries.filter((each) => each.outcome === outcome).entries()) {
      yield* queryLines(comparison, fails(outcome) && index < MOST_OPEN);
    }
  }
}

function* queryLines(comparison: Comparison, isOpen: boolean): Iterable<string> {
  const { mdx, differences, causes, milliseconds } = comparison;
  const times = `${duration(milliseconds.before)} before, ${duration(milliseconds.after)} after`;
  yield `<details${isOpen ? ' open' : ''}><summary>${text(origin(comparison))}<span class="times">${times}</span></summary>`;
  yield `<pre>${text(mdx)}</pre>`;
  if (differences.length > 0) {
    yield `<table><tr><th>First difference<th>Before<th>After${differences.map(differenceRow).join('')}</table>`;
  }
  for (const cause of causes) yield `<p>${text(causeSentence(cause))}</p>`;
  yield '</details>';
}

function differenceRow({ at, before, after }: Difference): string {
  return `<tr><td>${text(at)}<td>${text(before)}<td>${text(after)}`;
}

function text(raw: string): string {
  return escapeMarkup(printableLines(raw));
}
