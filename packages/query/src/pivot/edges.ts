import { headsOf } from '../compile/branches.ts';
import type { ValueNamed } from '../compile/filters.ts';
import { currentOf, extremeOf, membersOf, totalOver } from '../compile/sets.ts';
import type { CubeOutline, HierarchyOutline } from '../names/cube-outline.ts';
import { type Field, findField, memberOf, setNamed } from '../names/fields.ts';
import type { EdgeName, PivotField, PivotQuery, PivotSort } from './pivot-query.ts';

/** A field on an edge. Its `level` is the first that it shows. */
export interface EdgeField extends Omit<PivotField, 'hierarchy'>, Field {
  readonly edge: EdgeName;
  readonly place: string;
}

/** The sets of a pivot's rows and columns. */
export class Edges {
  readonly rows: readonly EdgeField[];
  readonly columns: readonly EdgeField[];

  constructor(
    private readonly query: PivotQuery,
    private readonly cube: CubeOutline,
    private readonly valueNamed: ValueNamed,
  ) {
    const fieldsOn = (edge: EdgeName): EdgeField[] =>
      query[edge].map((field, index) => {
        const place = `${edge}[${index}]`;
        return { ...field, ...findField(cube, field.levels[0] ?? field.hierarchy, place), edge, place };
      });
    this.rows = fieldsOn('rows');
    this.columns = fieldsOn('columns');
  }

  /** The fields nested from the outermost, with each group's total after it. Undefined for no fields. */
  tuplesOf([field, ...inner]: readonly EdgeField[]): string | undefined {
    if (field === undefined) return undefined;
    const own = this.membersOf(field);
    const innerSet = this.tuplesOf(inner);
    // An inner field is ranked afresh within each outer member.
    const isRanked = inner.some(({ sort, top }) => sort?.measure !== undefined || top !== undefined);
    const nested = isRanked
      ? `Generate(${own}, {${currentOf(field.hierarchy)}} * ${innerSet})`
      : [own, innerSet].filter(Boolean).join(' * ');
    if (!this.query.totals || !hasStoredMembers(field)) return nested;

    // Calculations have no total, so each is shown for the total of the rest.
    const totals = [field, ...inner].map((each) =>
      hasStoredMembers(each) ? each.hierarchy.allMember && `{${each.hierarchy.allMember}}` : this.membersOf(each),
    );
    return totals.every(Boolean) ? `{${nested}, ${totals.join(' * ')}}` : nested;
  }

  /** The members that a field starts with, before any is opened, left out or sorted. */
  baseOf(field: EdgeField): string {
    return field.namedSet === undefined ? headsOf(field) : setNamed(field.namedSet, field.place);
  }

  /** The stored members that a field lists, in their order. `isInCell` says that they are asked for by a formula. */
  listedOf(field: EdgeField, isInCell = false): string {
    const { hierarchy, sort, top } = field;
    const best = (set: string): string =>
      extremeOf(set, this.valueFor(field, top!, isInCell), top!.bottom ? { bottom: top!.count } : { top: top!.count });

    const isRanked = this.rankedTest(field);
    const base = top && isRanked === undefined ? best(this.baseOf(field)) : this.baseOf(field);
    const open = openSet(field);
    let drilled = (set: string): string => `DrilldownMember(${set}, ${open}, RECURSIVE)`;
    if (open !== undefined && isRanked !== undefined) {
      const candidates = `Filter(${drilled(base)}, ${isRanked})`;
      const rest = `Except(${candidates}, ${best(candidates)})`;
      drilled = (set) => `Except(DrilldownMember(${set}, Except(${open}, ${rest}), RECURSIVE), ${rest})`;
    }
    if (sort === undefined) return open === undefined ? base : drilled(base);

    const direction = sort.descending ? 'DESC' : 'ASC';
    const key =
      sort.measure === undefined ? `UCase(${currentOf(hierarchy)}.Caption)` : this.valueFor(field, sort, isInCell);
    const sorted = `Order(${base}, ${key}, B${direction})`;
    if (open === undefined) return sorted;
    return `Generate(${sorted}, Order(${drilled(`{${currentOf(hierarchy)}}`)}, ${key}, ${direction}))`;
  }

  private membersOf(field: EdgeField): string {
    const calculated = field.calculated.map((name) => memberOf(field.hierarchy, name, field.place));
    if (calculated.length === 0) return this.listedOf(field);
    return `{${[...(hasStoredMembers(field) ? [this.listedOf(field)] : []), ...calculated].join(', ')}}`;
  }

  /** Tells the members that a top N ranks, where those are not the ones that the field starts with. */
  private rankedTest({ hierarchy, level, namedSet, top, place }: EdgeField): string | undefined {
    if (top?.level === undefined) return undefined;
    const ranked = findField(this.cube, top.level, `${place}.top.level`).level;
    const { generation = 1 } = top;
    if (ranked === level && generation === 1 && namedSet === undefined) return undefined;
    const isOfLevel = `${currentOf(hierarchy)}.Level IS ${ranked.uniqueName}`;
    if (!ranked.isParentChild) return isOfLevel;
    return `${isOfLevel} AND Filter(Ascendants(${currentOf(hierarchy)}), ${isOfLevel}).Count = ${generation}`;
  }

  /** What a member is sorted or ranked by: a measure within the outer fields' members, over the whole of the others. */
  private valueFor(field: EdgeField, { measure, at = [] }: Partial<PivotSort>, isInCell: boolean): string {
    const own = this[field.edge];
    const others = [...this.rows, ...this.columns]
      .filter((other) => other.edge !== field.edge || own.indexOf(other) > own.indexOf(field))
      .map(({ hierarchy }) => hierarchy);
    const isAt = ({ uniqueName }: HierarchyOutline): boolean => at.some(({ hierarchy }) => hierarchy === uniqueName);
    const members = at.map(({ hierarchy, member }) =>
      memberOf(findField(this.cube, hierarchy, field.place).hierarchy, member, field.place),
    );
    const value = this.valueNamed(measure, field.place);
    return totalOver(
      others.filter((hierarchy) => !isAt(hierarchy) && (isInCell || !hierarchy.isWholeByDefault)),
      members.length === 0 ? value : `(${[...members, value].join(', ')})`,
    );
  }
}

/** False for a field of calculated members alone, which has no total, and nothing to open, sort or rank. */
export function hasStoredMembers({ levels, namedSet }: Pick<PivotField, 'levels' | 'namedSet'>): boolean {
  return levels.length > 0 || namedSet !== undefined;
}

/** The members whose children are listed too, if there are any. */
export function openSet({ hierarchy, levels, expanded, collapsed, place }: EdgeField): string | undefined {
  const named = (names: readonly string[]): string[] => names.map((name) => memberOf(hierarchy, name, place));
  const opened = hierarchy.levels.filter(({ uniqueName }) => levels.slice(0, -1).includes(uniqueName));
  const parts = [...opened.map(membersOf), ...named(expanded)];
  if (parts.length === 0) return undefined;
  const open = `{${parts.join(', ')}}`;
  return collapsed.length === 0 ? open : `Except(${open}, {${named(collapsed).join(', ')}})`;
}
