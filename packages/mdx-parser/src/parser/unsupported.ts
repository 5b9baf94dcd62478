import { MdxError } from '../mdx-error.ts';
import type { Cursor } from './cursor.ts';

const NO_SCRIPT = 'a cube has no script. Define a calculated member, with IIf or CASE for where it applies';
const NO_WRITING = 'cubes are read-only. Change the database or the schema';

/** Analysis Services' words that have no meaning here, and why. */
const UNSUPPORTED = {
  statement: {
    SCOPE: NO_SCRIPT,
    CALCULATE: NO_SCRIPT,
    FREEZE: NO_SCRIPT,
    THIS: NO_SCRIPT,
    'CLEAR CALCULATIONS': NO_SCRIPT,
    'UPDATE CUBE': NO_WRITING,
    'UPDATE MEMBER': 'create the member again',
    'ALTER CUBE': NO_WRITING,
    'BEGIN TRANSACTION': NO_WRITING,
    'COMMIT TRANSACTION': NO_WRITING,
    'ROLLBACK TRANSACTION': NO_WRITING,
    CALL: 'there are no stored procedures. A plug-in can add a function',
    EVALUATE: 'it is DAX, and only MDX is answered',
  },
  /** After `WITH`, `CREATE` or `DROP`. */
  definition: {
    'CELL CALCULATION': NO_SCRIPT,
    KPI: 'there are no KPIs. Define their value, goal and status as calculated members',
    ACTION: 'there are no actions',
    MEASURE: 'it is DAX. Define a MEMBER of [Measures]',
    CACHE: 'cells are cached without it',
    CUBE: NO_WRITING,
    'GLOBAL CUBE': NO_WRITING,
  },
} as const;

/** Fails, naming the feature, if the cursor is at one that Analysis Services has and Cubewright lacks. */
export function refuseUnsupported(cursor: Cursor, place: keyof typeof UNSUPPORTED): void {
  for (const [words, reason] of Object.entries(UNSUPPORTED[place])) {
    const [first, second] = words.split(' ');
    if (!cursor.at(first!) || (second !== undefined && cursor.peek().symbol !== second)) continue;
    const { start } = cursor.take();
    if (second !== undefined) cursor.take();
    const message = `${words} is not available: ${reason}.`;
    throw new MdxError({ code: 'MDX_UNSUPPORTED_STATEMENT', message, span: cursor.spanFrom(start) });
  }
}
