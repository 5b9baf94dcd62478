import {
  type CellReader,
  type CellSource,
  type FactRows,
  type Grain,
  type Hierarchy,
  type Measure,
  type Member,
  type Rest,
  type ResultWarning,
  takesRest,
} from '@cubewright/calc/internal';
import type { CellValue } from '@cubewright/udf-sdk';
import { EMPTY_READER } from '../cells/reading/special-readers.ts';
import type { CubeBinding } from '../star/binding.ts';
import type { CubeAccess } from './cube-access.ts';
import { dataMembersIn, type GrantedFacts } from './granted-facts.ts';
import { permitsCell, permittedFilters, withheldWarning } from './rollup.ts';

export interface RestrictedCellsOptions {
  readonly inner: CellSource;
  readonly binding: CubeBinding;
  readonly access: CubeAccess;
  /** Of the hierarchies whose totals are partial. */
  readonly partial: readonly GrantedFacts[];
  /** Of those whose totals are hidden. */
  readonly hidden: readonly GrantedFacts[];
}

/** Cells under a role's rollup policies. A partial total is an ordinary cell with one more filter on its facts. */
export function restrictedCells(options: RestrictedCellsOptions): CellSource {
  return {
    expectMeasures: (measures: readonly Measure[]) => options.inner.expectMeasures(measures),
    reader: (grain: Grain) => new RestrictedReader(grain, options),
    // A subselect keeps only the members that the role sees.
    takesRest: (rest: Rest) => options.access.of(rest.level.hierarchy) === 'all' && takesRest(options.inner, rest),
  };
}

class RestrictedReader implements CellReader {
  /** By a bit for each partial hierarchy that is at a data member. */
  private readonly readers: (CellReader | undefined)[] = [];
  /** For each limited hierarchy, the last member that had cells. */
  private readonly passed: (Member | undefined)[] = [];
  /** Set if the grain's filters hold a withheld member. */
  private withheld: ResultWarning | undefined;

  constructor(
    private readonly grain: Grain,
    private readonly options: RestrictedCellsOptions,
  ) {}

  read(members: readonly Member[]): CellValue | undefined {
    return this.choose(members).read(members);
  }

  exact(members: readonly Member[]): bigint | undefined {
    return this.choose(members).exact?.(members);
  }

  expect(members: readonly Member[]): void {
    this.choose(members).expect(members);
  }

  facts(members: readonly Member[]): FactRows | undefined {
    this.warnOfWithheld(members);
    const rows = this.choose(members).facts(members);
    return rows && visibleRows(rows, this.options.access);
  }

  /** A sparse walk skips the members without facts. Were it to skip their warning, that would tell which have some. */
  private warnOfWithheld(members: readonly Member[]): void {
    for (const { access, inPart } of this.options.hidden) {
      const selection = members[access.hierarchy.slot]!.detail?.selection;
      const isSelected = (member: Member): boolean =>
        member.level === selection?.level && (selection.within?.some((top) => top.contains(member)) ?? true);
      if (inPart.some(isSelected)) this.grain.warn(withheldWarning(access));
    }
  }

  private choose(members: readonly Member[]): CellReader {
    const { access, partial } = this.options;
    for (let index = 0; index < access.limited.length; index++) {
      const limited = access.limited[index]!;
      const member = members[limited.hierarchy.slot]!;
      if (member === this.passed[index]) continue;
      if (!permitsCell(member, limited, this.grain.warn)) return EMPTY_READER;
      this.passed[index] = member;
    }

    let bits = 0;
    for (let index = 0; index < partial.length; index++) {
      if (members[partial[index]!.access.hierarchy.slot]!.nature === 'data') bits += 2 ** index;
    }
    this.readers[bits] ??= this.open(members);
    if (this.withheld !== undefined) this.grain.warn(this.withheld);
    return this.readers[bits]!;
  }

  private open(members: readonly Member[]): CellReader {
    const { grain } = this;
    const { inner, binding, access, partial } = this.options;
    const { facts } = binding.measures[grain.measure.index]!;
    const warnings: ResultWarning[] = [];
    const own = permittedFilters(grain, access, (warning) => warnings.push(warning));
    this.withheld = warnings[0];
    if (own === undefined) return EMPTY_READER;
    const granted = partial.flatMap((each) => {
      const { slot } = each.access.hierarchy;
      return members[slot]!.nature === 'data' ? [] : (each.filterFor(facts, dataMembersIn(own, slot)) ?? []);
    });
    return inner.reader({ ...grain, filters: [...own, ...granted] });
  }
}

function visibleRows(rows: FactRows, access: CubeAccess): FactRows {
  const columns = new WeakMap<readonly (Member | null)[], readonly (Member | null)[]>();
  return {
    size: rows.size,
    names: (hierarchy: Hierarchy) => rows.names?.(hierarchy) ?? true,
    column(hierarchy: Hierarchy): readonly (Member | null)[] | undefined {
      const column = rows.column(hierarchy);
      if (column === undefined || access.of(hierarchy) === 'all') return column;
      const visible = columns.get(column) ?? column.map((member) => (member && access.canSee(member) ? member : null));
      columns.set(column, visible);
      return visible;
    },
  };
}
