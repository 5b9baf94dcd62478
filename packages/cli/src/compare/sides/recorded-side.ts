import { unaskedBecause } from '../answers/answer.ts';
import type { Recording } from '../answers/recording.ts';
import type { Side } from './side.ts';

export function recordedSide(recording: Recording): Side {
  return async (query) => (await recording.find(query)) ?? unaskedBecause(`${recording.path} has no answer to it.`);
}

/** Asks only what the recording lacks, and adds it. What ran out of time is asked again if it now has longer. */
export function recordingSide(side: Side, recording: Recording, seconds: number): Side {
  return async (query) => {
    const known = await recording.find(query);
    if (known && !(known.answer.kind === 'timed-out' && known.answer.seconds < seconds)) return known;
    const reply = await side(query);
    await recording.add(query, reply);
    return reply;
  };
}
