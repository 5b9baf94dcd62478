import { currentOf, hierarchiesOf, totalOver } from '../compile/sets.ts';
import { type AnyShownMeasure, atParent, type Peers, type Setting, Shown, upToCurrent } from '../compile/shows.ts';
import { type EdgeField, type Edges, hasStoredMembers, openSet } from './edges.ts';
import type { EdgeName } from './pivot-query.ts';

/**
 * What a measure is shown against in a pivot. One formula serves all its cells, so where a table of rows knows each
 * field's level, this asks the current member: it may be a total, or the child of a member that was opened.
 */
export class ShownInPivot extends Shown {
  constructor(
    measure: AnyShownMeasure,
    place: string,
    setting: Setting,
    private readonly edges: Edges,
  ) {
    super(measure, place, setting);
  }

  /** A period that a filter cuts short has none: its part would be set against a whole one. */
  override previous(): string {
    const time = this.time();
    if (!this.rowField(time) || !this.setting.filters.hierarchies.includes(time)) return super.previous();
    return `PreviousPeriods(Intersect({${currentOf(time)}}, ${this.periods()}))`;
  }

  /** Along time if a field is of it, and otherwise in the order in which the innermost field is listed. */
  override soFar(): string | undefined {
    const field = this.fieldsOn().find(({ hierarchy }) => hierarchy.isTime) ?? this.nested().at(-1);
    if (field === undefined) return undefined;
    const { hierarchy } = field;
    if (hierarchy.isTime) {
      return `Filter(${upToCurrent(hierarchy, `${currentOf(hierarchy)}.Level.Members`)}, NOT ${isTotal(field)})`;
    }
    const listed = this.edges.listedOf(field, true);
    return upToCurrent(hierarchy, openSet(field) ? `Intersect(${listed}, ${this.peersOf(field)})` : listed);
  }

  override total(value: string, edge?: EdgeName): string {
    return totalOver(hierarchiesOf(this.fieldsOn(edge)), value);
  }

  /** The total of a group is a share of the outer field's parent. */
  override parentTotal(value: string): string {
    return this.nested().reduce((outer, field) => {
      const own = atParent(field.hierarchy, value);
      return outer === value ? own : `IIf(${isTotal(field)}, ${outer}, ${own})`;
    }, value);
  }

  override peers(): Peers | undefined {
    const field = this.nested().at(-1);
    return field && { hierarchy: field.hierarchy, set: this.peersOf(field), unless: isTotal(field) };
  }

  /** The members that a field starts with are each other's peers, and under an opened member, its children are. */
  private peersOf(field: EdgeField): string {
    const base = this.edges.baseOf(field);
    const member = currentOf(field.hierarchy);
    return openSet(field) ? `IIf(Rank(${member}, ${base}) > 0, ${base}, ${member}.Siblings)` : base;
  }

  /** The fields of the rows, or without any, those of the columns. */
  private nested(): EdgeField[] {
    const rows = this.fieldsOn('rows');
    return rows.length > 0 ? rows : this.fieldsOn('columns');
  }

  /** A field of calculations alone has nothing to add up or to rank. */
  private fieldsOn(edge?: EdgeName): EdgeField[] {
    const { rows, columns } = this.edges;
    return (edge ? this.edges[edge] : [...rows, ...columns]).filter(hasStoredMembers);
  }
}

function isTotal({ hierarchy }: EdgeField): string {
  return hierarchy.allMember ? `(${currentOf(hierarchy)} IS ${hierarchy.allMember})` : 'FALSE';
}
