import type { Settings } from '@cubewright/rolap';
import type { DistinctQuery } from '../../query-log/logged-query.ts';
import type { Answer } from '../answers/answer.ts';
import type { Verdict } from '../judge/judge.ts';
import { isMilder } from '../judge/outcomes.ts';
import { knownDifferences } from './known-differences.ts';
import type { Cause, Suspect } from './suspect.ts';
import { TRIALS, valueToTry } from './trials.ts';

export interface Laboratory {
  readonly settings: Settings;
  /** Asks Cubewright again, and judges its answer by the old one. Undefined if it cannot run with these settings. */
  retry(query: DistinctQuery, before: Answer, changed?: Partial<Settings>): Promise<Verdict | undefined>;
}

/** The cause that can be proven, or else all that are likely. */
export async function findCauses(suspect: Suspect, laboratory: Laboratory): Promise<Cause[]> {
  if (suspect.differsIn('same', 'both-refuse', 'not-compared', 'timed-out')) return [];
  const proven = (await ignoredRole(suspect, laboratory)) ?? (await otherSetting(suspect, laboratory));
  return proven ? [proven] : knownDifferences(suspect);
}

async function ignoredRole(suspect: Suspect, laboratory: Laboratory): Promise<Cause | undefined> {
  const { query, before } = suspect;
  if (query.role === undefined || !suspect.differsIn('values', 'refused')) return undefined;
  if (!agrees(await laboratory.retry({ ...query, role: undefined }, before), suspect)) return undefined;
  const text = 'The old answer is the one without the role. If the server takes roles from its users, give --logins.';
  return { isProven: true, text, see: 'migrating.md#roles-and-sign-in' };
}

async function otherSetting(suspect: Suspect, laboratory: Laboratory): Promise<Cause | undefined> {
  for (const trial of TRIALS.filter(({ mayExplain }) => mayExplain(suspect))) {
    const value = valueToTry(trial, laboratory.settings);
    const verdict = await laboratory.retry(suspect.query, suspect.before, { [trial.setting]: value });
    if (!agrees(verdict, suspect)) continue;
    return { isProven: true, text: `They agree with the setting ${trial.setting}: ${value}.`, see: 'settings.md' };
  }
  return undefined;
}

/** A difference in order may be left over, as it has causes of its own. */
function agrees(retried: Verdict | undefined, { verdict }: Suspect): boolean {
  return retried !== undefined && isMilder(retried.outcome, verdict.outcome) && isMilder(retried.outcome, 'names');
}
