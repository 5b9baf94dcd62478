import type { Hierarchy, Level } from '@cubewright/calc/internal';
import { CellStore } from '../cells/cell-store.ts';
import { detailsOf } from '../cells/planning/segment-request.ts';
import type { Filter } from '../cells/region/filter.ts';
import type { CubeModel } from '../cubes/cube-model.ts';
import { MemberStore } from '../members/member-store.ts';
import type { Settings } from '../settings/settings.ts';
import { carve } from './changes/carve.ts';
import { areOver, type CellChange, type Change, hierarchiesOver, movesRows, touches } from './changes/change.ts';
import { ChangedFacts } from './changes/changed-facts.ts';
import type { Scope } from './scope.ts';

/**
 * The members and cells of one scope. A flush never alters it: what stays is handed to a successor, and the loads that
 * are in flight end in the old one, where no later statement looks.
 */
export class CubeCache implements Scope {
  readonly model: CubeModel;
  readonly rows: Scope['rows'];
  readonly isOfCopy: Scope['isOfCopy'];
  /** Nothing in it was loaded before this time, in milliseconds since 1970. */
  readonly since: number;
  /** When a statement last opened it. */
  usedAt: number;

  private constructor(
    {
      model,
      rows,
      isOfCopy,
      since = Date.now(),
      usedAt = performance.now(),
    }: Scope & Partial<Pick<CubeCache, 'since' | 'usedAt'>>,
    readonly members: MemberStore,
    readonly cells: CellStore,
  ) {
    this.model = model;
    this.rows = rows;
    this.isOfCopy = isOfCopy;
    this.since = since;
    this.usedAt = usedAt;
  }

  static empty(scope: Scope, settings: Settings): CubeCache {
    const members = new MemberStore(scope.model.sources, settings);
    return new CubeCache(scope, members, new CellStore(scope.model, members));
  }

  /** What a change leaves of it, if anything. */
  after(change: Change): CubeCache | undefined {
    if (!touches(change, this)) return this;
    if (movesRows(change, this)) return undefined;
    if (change.kind === 'members') return this.without(hierarchiesOver(change.tables, this.model));
    return change.kind === 'cells' ? this.withoutCells(change) : undefined;
  }

  /** Without the members of some hierarchies, and so without the cells that are numbered, signed or dated by them. */
  without(hierarchies: readonly Hierarchy[]): CubeCache {
    const members = this.members.without(hierarchies);
    const cells = new CellStore(this.model, members);
    const stays = (levels: readonly Level[], filters: readonly Filter[]): boolean =>
      ![...levels, ...filters.flatMap((filter) => filter.levels)].some((each) => hierarchies.includes(each.hierarchy));
    for (const segment of this.cells.cache.segments) {
      const levels = segment.layout.axes.map(({ level }) => level);
      const details = [...segment.cells.keys()].flatMap(({ index }) =>
        detailsOf(this.model.measures[index]!, segment.layout),
      );
      if (stays([...levels, ...details], segment.layout.filters)) cells.cache.addSegment(segment);
    }
    for (const block of this.cells.cache.blocks) {
      if (stays(block.scan.levels, block.scan.filters)) cells.cache.addBlock(block);
    }
    return new CubeCache(this, members, cells);
  }

  private withoutCells(change: CellChange): CubeCache {
    const { model, members } = this;
    const cells = new CellStore(model, members, this.cells.verdicts);
    const touched = model.facts.filter((facts) => areOver(change.facts, facts));
    const changes = new Map(touched.map((facts) => [facts.name, new ChangedFacts(change, facts, members)]));
    for (const segment of this.cells.cache.segments) {
      const changed = changes.get(segment.layout.facts.name);
      for (const part of changed ? carve(segment, changed, members, model) : [segment]) cells.cache.addSegment(part);
    }
    for (const block of this.cells.cache.blocks) {
      const { facts, constraints, filters } = block.scan;
      if (!changes.get(facts.name)?.mayLieIn(constraints.values(), filters)) cells.cache.addBlock(block);
    }
    return new CubeCache(this, members, cells);
  }
}
