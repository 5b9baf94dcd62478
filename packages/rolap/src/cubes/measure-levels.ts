// Some measures need levels that a cell does not name. Closing stock for a year needs its days, and the total of all
// accounts needs each account's sign. This finds those levels among the ones that a measure's facts join.

import type { Level } from '@cubewright/calc/internal';
import { nearestNames } from '@cubewright/mdx-parser';
import { findBridge } from '../model/find-bridge.ts';
import type * as neutral from '../model/index.ts';
import { SchemaError } from '../schema-files.ts';
import type { FactBinding, PeriodBinding } from '../star/binding.ts';
import { isBridged } from '../star/star.ts';
import { findLevel, levelsOf, namesHierarchy, segmentsOf } from './level-names.ts';

const COARSE_TO_FINE = ['years', 'halfYears', 'quarters', 'months', 'weeks', 'days', 'hours', 'minutes', 'seconds'];

/** `cube` may be another than the one that declares the measure, and may lack some of its dimensions. */
export function bindPeriods(
  measure: neutral.Measure,
  facts: FactBinding,
  cube: neutral.Cube,
): PeriodBinding | undefined {
  const { overTime, group, name } = measure;
  if (overTime === undefined) return undefined;
  const refuse = (wanted: string, suggestions?: string[]): never => {
    const message = `The measure "${name}" has overTime, so the cube "${cube.name}" needs ${wanted}, with one member for each fact.`;
    throw new SchemaError({ code: 'SCHEMA_OVER_TIME', message, suggestions, ...overTime.place });
  };
  const nearest = (text: string, elements: readonly { uniqueName: string }[]): string[] =>
    nearestNames(
      text,
      elements.map(({ uniqueName }) => uniqueName),
    );

  const levels = levelsWithEachFactOnce(facts);
  const lowest = lowestOf(levels);
  const { hierarchy } = overTime;
  const time = group.links.find(({ dimension }) => dimension.isTime)?.dimension.name;
  const periods =
    hierarchy === undefined
      ? (finest(lowest.filter((level) => level.hierarchy.dimension.name === time)) ??
        refuse(time === undefined ? 'a time dimension or an overTimeHierarchy' : `the dimension "${time}"`))
      : (lowest.find((level) => namesHierarchy(segmentsOf(hierarchy), level.hierarchy)) ??
        refuse(`the hierarchy ${hierarchy}`, nearest(hierarchy, facts.hierarchies)));
  const per = overTime.per.map((text) => {
    const level = findLevel(facts, text)?.level;
    return level && levels.includes(level) ? level : refuse(`the level ${text}`, nearest(text, levels));
  });
  return { take: overTime.take, periods, per };
}

/** The lowest signed level of each hierarchy. A cube that leaves one out would give totals without their signs. */
export function bindSigns(measure: neutral.Measure, facts: FactBinding, cube: neutral.Cube): Level[] {
  const signed = measure.group.links.filter(({ hierarchy }) => hierarchy.levels.some(({ isSigned }) => isSigned));
  const bridged = signed.find(findBridge);
  if (bridged !== undefined) {
    const message = `The dimension "${bridged.dimension.name}" is many-to-many, so a fact has no one sign in it. Give its signs as weights.`;
    throw new SchemaError({ code: 'SCHEMA_UNARY_OPERATOR', message, ...bridged.place });
  }
  const lacking = signed.find(({ dimension }) => !cube.dimensions.some(({ name }) => name === dimension.name));
  if (lacking !== undefined) {
    const message = `The cube "${cube.name}" needs the dimension "${lacking.dimension.name}", whose signs the measure "${measure.name}" is summed by.`;
    throw new SchemaError({ code: 'SCHEMA_UNARY_OPERATOR', message, ...cube.place });
  }
  return lowestOf(levelsWithEachFactOnce(facts).filter(({ isSigned }) => isSigned));
}

function levelsWithEachFactOnce(facts: FactBinding): Level[] {
  return levelsOf(facts).flatMap(({ level, key, repeatsFacts }) => (repeatsFacts || isBridged(key) ? [] : level));
}

/** The last of some levels in each hierarchy. */
function lowestOf(levels: readonly Level[]): Level[] {
  return [...new Map(levels.map((level) => [level.hierarchy, level])).values()];
}

/** The level of the shortest periods, or the first of several. One without a year above it, as of weekdays, comes last. */
function finest(levels: readonly Level[]): Level | undefined {
  const hasYears = ({ hierarchy }: Level): number => Number(hierarchy.levels.some(({ type }) => type === 'years'));
  const fineness = ({ type }: Level): number => COARSE_TO_FINE.indexOf(type);
  return levels.toSorted((a, b) => hasYears(b) - hasYears(a) || fineness(b) - fineness(a))[0];
}
