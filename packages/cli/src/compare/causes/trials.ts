/**
 * The old server's properties cannot be read over XMLA, so they are found by trying: a query that differs is asked
 * again with one setting changed, and if the answers then agree, that setting is the cause.
 */
import type { Settings } from '@cubewright/rolap';
import type { Suspect } from './suspect.ts';

export interface Trial {
  readonly setting: keyof Settings;
  /** The value to try, where the setting is not a switch. */
  readonly other?: (settings: Settings) => string;
  /** Whether the setting could matter, as each trial costs a query. */
  readonly mayExplain: (suspect: Suspect) => boolean;
}

const inValues = (suspect: Suspect): boolean => suspect.differsIn('values');
/** Only a refusal of a name: for any other, a setting under which we refuse too would seem to be the cause. */
const inRefusal = (suspect: Suspect): boolean =>
  suspect.differsIn('refused') && suspect.shows(/not found|MDX_UNKNOWN/i);
const inNames = (suspect: Suspect): boolean => suspect.differsIn('names', 'values') || inRefusal(suspect);

export const TRIALS: readonly Trial[] = [
  { setting: 'ssasNaming', mayExplain: inNames },
  { setting: 'nullDenominatorProducesNull', mayExplain: inValues },
  { setting: 'nonEmptyAxes', mayExplain: inValues },
  { setting: 'ignoreMeasureForNonJoiningDimension', mayExplain: inValues },
  { setting: 'filterChildlessSnowflakeMembers', mayExplain: inNames },
  {
    setting: 'solveOrderMode',
    other: ({ solveOrderMode }) => (solveOrderMode === 'scoped' ? 'absolute' : 'scoped'),
    mayExplain: (suspect) => suspect.uses('MEMBER') && suspect.differsIn('values', 'formats'),
  },
  {
    setting: 'compareSiblingsByOrderKey',
    mayExplain: (suspect) => suspect.uses('OrderKey') && suspect.differsIn('order', 'values'),
  },
  {
    setting: 'collation',
    other: ({ collation }) => (collation === 'database' ? '' : 'database'),
    mayExplain: (suspect) => suspect.differsIn('order'),
  },
  { setting: 'ignoreInvalidMembersDuringQuery', mayExplain: inRefusal },
  { setting: 'caseSensitiveNames', mayExplain: inRefusal },
  { setting: 'needDimensionPrefix', mayExplain: inRefusal },
];

export function valueToTry({ setting, other }: Trial, settings: Settings): string | boolean {
  return other ? other(settings) : !settings[setting];
}
