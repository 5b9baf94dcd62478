import type { Level, Member } from '@cubewright/calc/internal';
import { MdxError, nearestNames } from '@cubewright/mdx-parser';
import type { Flush } from '@cubewright/udf-sdk';
import { type CellChange, type Change, EVERYTHING, type Factor } from '../cache/changes/change.ts';
import { columnIdentity, keyIdentity, originOf } from '../cache/changes/identity.ts';
import { uniqueJoin, type Verdicts } from '../cells/planning/assumptions.ts';
import { ancestorAt } from '../cells/region/range.ts';
import type { CubeModel } from '../cubes/cube-model.ts';
import type { CoordinateSpace } from '../members/member-lookup.ts';
import { cubeNamed } from '../request/cube-gate.ts';
import type { OpenCube } from '../request/open-cube.ts';
import type { SqlSession } from '../sql/sql-session.ts';
import type { FactBinding } from '../star/binding.ts';
import { tablesOf } from '../star/star.ts';
import type { Box } from './region-boxes.ts';

/** The changes that a flush stands for, with all of its cube in place of a region. It needs no database. */
export function outlineFlush({ cube, cells, members }: Flush, cubes: readonly CubeModel[]): Change[] {
  const model = cube === undefined ? undefined : cubeNamed(cubes, { text: cube });
  const changes = members === undefined ? [] : [memberChange(members, model ? [model] : cubes)];
  if (members !== undefined && cells === undefined) return changes;
  if (model === undefined) return [EVERYTHING];
  return [...changes, ...model.facts.map(({ star }): Change => ({ kind: 'cubes', facts: originOf(star.root) }))];
}

function memberChange(name: string, cubes: readonly CubeModel[]): Change {
  const sources = cubes.flatMap((model) => model.sources);
  const named = sources.filter(({ hierarchy }) =>
    [hierarchy, hierarchy.dimension]
      .flatMap((each) => [each.name, each.uniqueName, each.mondrianName])
      .some((own) => own.toLowerCase() === name.toLowerCase()),
  );
  if (named.length === 0) {
    throw new MdxError({
      code: 'MDX_UNKNOWN_HIERARCHY',
      message: `There is no hierarchy or dimension ${name}.`,
      suggestions: nearestNames(name, new Set(sources.map(({ hierarchy }) => hierarchy.uniqueName))),
    });
  }
  const origins = named.flatMap(({ star }) => star.tables.map(originOf));
  return { kind: 'members', tables: [...new Map(origins.map((origin) => [JSON.stringify(origin), origin])).values()] };
}

/** What some boxes mean for each of a cube's fact tables. */
export async function cellChanges(boxes: readonly Box[], open: OpenCube, verdicts: Verdicts): Promise<CellChange[]> {
  const changes: CellChange[] = [];
  const named = new Set(boxes.flat(2).map(({ level }) => level));
  const levels = [...new Set([...named].flatMap((level) => level.hierarchy.levels.slice(0, level.depth + 1)))];
  for (const facts of open.model.facts) {
    const areFixed = await Promise.all(levels.map((level) => hasOneKey(level, facts, verdicts, open.sql)));
    const fixed = levels.filter((_, index) => areFixed[index]);
    changes.push(...boxes.flatMap((box) => changeOf(box, facts, fixed, open) ?? []));
  }
  return changes;
}

/** Whether each fact lies under one key of a level only. If not, a change under one member may be under any. */
async function hasOneKey(level: Level, facts: FactBinding, verdicts: Verdicts, sql: SqlSession): Promise<boolean> {
  const binding = facts.levels[level.id];
  if (binding === undefined || binding.repeatsFacts) return false;
  if (level.hierarchy.levels.some(({ isParentChild }) => isParentChild)) return false;
  const joins = [...tablesOf([binding.key])].flatMap((table) => (table.link ? uniqueJoin(facts, table) : []));
  return verdicts.hold(joins, sql);
}

function changeOf(box: Box, facts: FactBinding, fixed: readonly Level[], open: OpenCube): CellChange | undefined {
  const measureFactors = box.filter((factor) => factor.some((member) => member.isMeasure));
  const changed = open.model.measures
    .filter((each) => each.facts === facts && measureFactors.every((factor) => factor.includes(each.measure.member)))
    .map(({ argument }) => argument);
  if (changed.length === 0) return undefined;
  const columns = changed.flatMap((each) => (each?.expression.kind === 'column' ? columnIdentity(each) : []));
  const isNarrow = measureFactors.length > 0 && columns.length === changed.length;
  const memberFactors = box.filter((factor) => !measureFactors.includes(factor));
  return {
    kind: 'cells',
    facts: originOf(facts.star.root),
    factors: memberFactors.map((members) => factorOf(members, facts, fixed, open.lookup)),
    measures: isNarrow ? { cube: facts.name, columns } : undefined,
  };
}

function factorOf(
  members: readonly Member[],
  facts: FactBinding,
  fixed: readonly Level[],
  space: CoordinateSpace,
): Factor {
  return [...new Set(members.map(({ level }) => level))].map((level) => {
    const levels = fixed.filter(({ hierarchy, depth }) => hierarchy === level.hierarchy && depth <= level.depth);
    const keysOf = (member: Member): string[] =>
      levels.map((each) => keyIdentity(space.coordinates(each).keyOf(ancestorAt(member, each)!.coordinate)));
    return {
      columns: levels.map(({ id }) => columnIdentity(facts.levels[id]!.key)),
      rows: members.filter((member) => member.level === level).map(keysOf),
    };
  });
}
