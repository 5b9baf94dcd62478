/** The differences in the manual's `migrating.md` that can be told from a query's words and its two answers. */
import type { Cause, Suspect } from './suspect.ts';

interface KnownDifference {
  readonly text: string;
  /** The heading that it stands under. */
  readonly section: string;
  readonly fits: (suspect: Suspect) => boolean;
}

const RANKING = ['Order', 'TopCount', 'BottomCount', 'TopSum', 'BottomSum', 'TopPercent', 'BottomPercent'];
const STATISTICS = ['Stdev', 'Stddev', 'StdevP', 'StddevP', 'Covariance', 'CovarianceN', 'Correlation', 'Percentile'];
const NOT_A_NUMBER = /^"NaN"$/;
const EMPTY = /^empty$/;
const MISSING_POSITION = /^no such position$/;

/** Any difference in the values of a query that calls one of these. */
function calling(section: string, text: string, ...functions: string[]): KnownDifference {
  return { section, text, fits: (suspect) => suspect.differsIn('values') && suspect.uses(...functions) };
}

const KNOWN_DIFFERENCES: readonly KnownDifference[] = [
  {
    section: 'order',
    text: 'Members with equal values may be ranked in either order.',
    fits: (suspect) => suspect.uses(...RANKING) && (suspect.differsIn('order') || suspect.shows(/^[[(].*[\])]$/)),
  },
  {
    section: 'order',
    text: "Mondrian lists members in the database's order, or in that of its cache.",
    fits: (suspect) => suspect.differsIn('order') && !suspect.uses(...RANKING),
  },
  {
    section: 'cells-slicers-and-non-empty',
    text: 'Under NON EMPTY, Mondrian drops rows that have values but no facts.',
    fits: (suspect) =>
      suspect.uses('EMPTY', 'NonEmptyCrossJoin') && MISSING_POSITION.test(suspect.verdict.differences[0]!.before),
  },
  {
    section: 'cells-slicers-and-non-empty',
    text: "Mondrian's mark for an empty value shows as 1.2345e-8.",
    fits: (suspect) => suspect.shows(/^1\.2345e-8$/),
  },
  {
    section: 'cells-slicers-and-non-empty',
    text: 'A slicer of several members counts each fact once, and gives a ratio of totals.',
    fits: (suspect) => suspect.differsIn('values') && /\bwhere\s[^;]*[{:]/i.test(suspect.query.mdx),
  },
  calling('sets', 'BottomCount without a value gives the tail, not the head.', 'BottomCount'),
  calling('sets', 'Except without ALL removes duplicates.', 'Except'),
  calling('sets', 'DrilldownLevel of tuples keeps their other members.', 'DrilldownLevel'),
  calling('sets', 'A member that the set already has is not repeated.', 'DrilldownMember', 'AddCalculatedMembers'),
  {
    section: 'sets',
    text: 'Mondrian loses members without facts in Descendants by depth, and in Filter with IsEmpty.',
    fits: (suspect) => suspect.uses('Descendants', 'IsEmpty') && suspect.shows(MISSING_POSITION),
  },
  calling('members-and-hierarchies', 'ClosingPeriod of a member alone is its last child.', 'ClosingPeriod'),
  {
    section: 'numbers-and-text',
    text: 'A statistic of nothing is empty.',
    fits: (suspect) => suspect.uses(...STATISTICS, 'LinRegPoint', 'Abs', 'Rank') && suspect.shows(EMPTY),
  },
  calling('numbers-and-text', 'Mondrian gives 1.797e308 for these two regressions.', 'LinRegR2', 'LinRegVariance'),
  calling('numbers-and-text', 'Int, Mod and the conversions round as VBA does.', 'Int', 'Mod', 'CInt', 'CDbl', 'CByte'),
  calling('numbers-and-text', 'Atan2 takes x first, as Excel does.', 'Atan2'),
  calling('numbers-and-text', "Financial functions are Excel's.", 'SYD', 'DDB', 'IPmt', 'PPmt', 'Rate'),
  calling('numbers-and-text', 'DateDiff counts the intervals between its dates.', 'DateDiff'),
  calling(
    'numbers-and-text',
    'The two sides read the clock at different moments.',
    'Now',
    'Timer',
    'CurrentDateMember',
  ),
  {
    section: 'numbers-and-text',
    text: 'MATCHES refuses lookaround and backreferences.',
    fits: (suspect) => suspect.uses('MATCHES') && suspect.differsIn('refused'),
  },
  {
    section: 'format-strings',
    text: 'NaN is not put through the format.',
    fits: (suspect) => suspect.differsIn('formats') && suspect.shows(NOT_A_NUMBER),
  },
  {
    section: 'format-strings',
    text: 'The values agree. A sum that ends in a half may round either way, and some format strings differ.',
    fits: (suspect) => suspect.differsIn('formats') && !suspect.shows(NOT_A_NUMBER),
  },
  {
    section: 'roles',
    text: 'In some cases Mondrian shows or counts members that the role is denied.',
    fits: (suspect) => suspect.query.role !== undefined && suspect.differsIn('values'),
  },
  {
    section: 'drill-through',
    text: 'Drill-through has other rows or columns for calculated, parent-child and compound members.',
    fits: ({ before, after }) => before.kind === 'rows' || after.kind === 'rows',
  },
];

export function knownDifferences(suspect: Suspect): Cause[] {
  return KNOWN_DIFFERENCES.filter(({ fits }) => fits(suspect)).map(({ text, section }) => ({
    isProven: false,
    text,
    see: `migrating.md#${section}`,
  }));
}
