import { type Member, Timeline } from '@cubewright/calc/internal';
import type { Engine } from '../engine/engine.ts';
import type { Inspection } from './inspection.ts';

const CALENDAR_LEVELS: readonly string[] = ['years', 'halfYears', 'quarters', 'months', 'weeks', 'days'];

/** Warns of each time level that lacks periods between its first and its last. The engine must be under no role. */
export async function checkGaps({ cubes, findings, signal }: Inspection, engine: Engine): Promise<void> {
  const asked = new Set<string>();
  for (const { name, sources } of cubes) {
    for (const { star, levels } of sources.filter(({ dated }) => dated === undefined)) {
      for (const { level, key } of levels.filter((each) => CALENDAR_LEVELS.includes(each.level.type))) {
        const { place } = star.mentions.find(({ column }) => column === key)!;
        const question = JSON.stringify([place, level.name, star.root.relation]);
        if (asked.has(question)) continue;
        asked.add(question);

        const members = await engine.browse(
          name,
          (browser) => browser.members(browser.cube.hierarchies[level.hierarchy.slot]!.levels[level.depth]!),
          { signal },
        );
        const gaps = Timeline.of(members as readonly Member[]).beforeGaps();
        if (gaps.length === 0) continue;
        const where = gaps.length === 1 ? 'a gap' : `${gaps.length.toLocaleString('en-US')} gaps, the first`;
        const message =
          `The time level "${level.name}" has ${where} after ${gaps[0]!.uniqueName}. ParallelPeriod, Lag and LastPeriods ` +
          'count members, and so reach the wrong periods. Declare a <Calendar> on the column of dates, or add the missing rows.';
        findings.warning('SCHEMA_TIME_GAPS', message, place);
      }
    }
  }
}
