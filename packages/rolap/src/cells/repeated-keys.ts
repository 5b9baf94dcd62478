// A join to a table whose key repeats counts a fact once for each row. Unless the schema says that the dimension is
// many-to-many, that is Mondrian's answer and ours. Nothing looks for such keys on purpose, but a roll-up checks its joins
// (planning/assumptions.ts), and once one has found a repeat, each result that makes the join says so.

import type { Hierarchy, Level, ResultWarning } from '@cubewright/calc/internal';
import type { FactBinding } from '../star/binding.ts';
import { bridgeOf, tablesOf } from '../star/star.ts';
import { uniqueJoin, type Verdicts } from './planning/assumptions.ts';

/** The joins that one statement's cells make. */
export class RepeatedKeys {
  private readonly read = new Map<FactBinding, { readonly verdicts: Verdicts; readonly levels: Set<Level> }>();

  constructor(private readonly onRepeat: (hierarchy: Hierarchy) => void) {}

  /** Notes that cells are grouped or filtered by some levels. */
  note(facts: FactBinding, levels: readonly Level[], verdicts: Verdicts): void {
    if (!this.read.has(facts)) this.read.set(facts, { verdicts, levels: new Set() });
    for (const level of levels) this.read.get(facts)!.levels.add(level);
    if (verdicts.hasRefuted) this.report();
  }

  /** Tells of each hierarchy that was read and is known by now to repeat facts. */
  report(): void {
    for (const [facts, { verdicts, levels }] of this.read) {
      if (!verdicts.hasRefuted) continue;
      for (const level of levels) {
        const joined = [...tablesOf(facts.levels[level.id]!.constraining)].filter(
          (each) => each.link && !bridgeOf(each),
        );
        if (joined.some((table) => verdicts.isRefuted(uniqueJoin(facts, table)))) this.onRepeat(level.hierarchy);
      }
    }
  }
}

export function repeatedKeyWarning({ uniqueName }: Hierarchy): ResultWarning {
  const message =
    `A key repeats in the tables of ${uniqueName}, so a fact counts once for each row that it meets. ` +
    'If that is no fault of the data, declare the dimension manyToMany="true", or join it at a level.';
  return { code: 'SCHEMA_REPEATED_KEY', message };
}
