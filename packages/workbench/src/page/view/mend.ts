/**
 * A link or a saved view may name what is gone, or hidden from whoever opens it. Mending gives the rest of the view,
 * and says what was left out. It never tells the one case from the other, as the server does not.
 */
import { MdxError } from '@cubewright/mdx-parser';
import { relativeRange } from '@cubewright/query/pivot/internal';
import type { CubeResponse, JsonHierarchy } from '../../api/types.ts';
import { captionOf, formulaNameOf, hierarchyOf, measureNameOf } from './captions.ts';
import { withoutIdleTicks } from './choices.ts';
import { isFiltering, today } from './to-mdx.ts';
import type { Choice, Dates, Field, Filter, Sort, View } from './view.ts';

/** What the server has told of a view. What it has not been asked is taken to be there. */
export interface Findings {
  /** By the names that the view has for them. Null for one that is not found. */
  readonly members?: ReadonlyMap<string, Choice | null>;
  /** The names of the formulas that name something which is not found. */
  readonly brokenFormulas?: readonly string[];
  /** The members of sorts' headings that the result does not have. */
  readonly unshown?: readonly string[];
}

export interface Mended {
  readonly view: View;
  readonly notes: readonly string[];
}

export function mended(view: View, cube: CubeResponse, findings: Findings = {}): Mended {
  return view.mdx === undefined ? new Mender(view, cube, findings).mend() : { view, notes: [] };
}

/** The members that a view names, and that its cube's metadata does not list. */
export function membersIn({ rows, columns, filters }: View): string[] {
  const inFields = [...rows, ...columns].flatMap(({ expanded, collapsed, sort }) => [
    ...expanded,
    ...collapsed,
    ...(sort?.at.map(({ member }) => member) ?? []),
  ]);
  const inFilters = filters.flatMap(({ choices, exceptions }) =>
    [...choices, ...exceptions].map(({ member }) => member),
  );
  return [...new Set([...inFields, ...inFilters])];
}

class Mender {
  /** The captions of what is left out. */
  private readonly lost = new Set<string>();
  private readonly lifted: string[] = [];
  private readonly formulas: View['formulas'];

  constructor(
    private readonly view: View,
    private readonly cube: CubeResponse,
    private readonly findings: Findings,
  ) {
    // A measure that the cube has gained would be taken for a formula of its name.
    const isTaken = (name: string): boolean =>
      cube.measures.some((each) => each.name.toLowerCase() === name.toLowerCase());
    this.formulas = view.formulas.filter(({ name }) =>
      this.keeps(!findings.brokenFormulas?.includes(name) && !isTaken(name), `the formula ${name}`),
    );
  }

  mend(): Mended {
    const { view, lost, lifted } = this;
    const whole: View = {
      ...view,
      formulas: this.formulas,
      measures: view.measures.filter(({ measure }) => this.hasMeasure(measure)),
      rows: view.rows.flatMap((field) => this.field(field) ?? []),
      columns: view.columns.flatMap((field) => this.field(field) ?? []),
      filters: view.filters.flatMap((filter) => this.filter(filter) ?? []),
    };
    const named = [...lost].slice(0, 8).join(', ') + (lost.size > 8 ? ` and ${lost.size - 8} more` : '');
    const notes = [
      ...(lost.size > 0
        ? [`This view names what is gone, or hidden from you, and is shown without it: ${named}.`]
        : []),
      ...lifted.map((caption) => `${caption} is no longer filtered.`),
    ];
    return { view: whole, notes };
  }

  private field(field: Field): Field | undefined {
    const hierarchy = this.hierarchy(field.hierarchy);
    if (hierarchy === undefined) return undefined;
    const { namedSet, sort, top } = field;
    if (namedSet !== undefined && !this.isAmong(this.cube.namedSets, namedSet)) return undefined;

    const hasLevel = (level: string): boolean => this.isAmong(hierarchy.levels, level);
    const known = field.levels.filter(hasLevel);
    const first = hierarchy.levels.slice(0, 1).map(({ uniqueName }) => uniqueName);
    const levels = known.length === 0 && field.levels.length > 0 ? first : known;
    const calculated = field.calculated.filter((name) => this.isAmong(hierarchy.calculatedMembers ?? [], name));
    if (levels.length + calculated.length === 0 && namedSet === undefined) return undefined;

    const hasMember = (member: string): boolean => this.member({ member }) !== null;
    return {
      ...field,
      levels,
      calculated,
      expanded: field.expanded.filter(hasMember),
      collapsed: field.collapsed.filter(hasMember),
      sort: sort && this.sort(sort),
      top: top && this.hasMeasure(top.measure) && (top.level === undefined || hasLevel(top.level)) ? top : undefined,
    };
  }

  /** A sort at a heading that is not there goes by the measure's total instead. */
  private sort(sort: Sort): Sort | undefined {
    const { measure, show } = sort;
    if (measure === undefined) return sort;
    const isShown = this.view.measures.some((each) => measureNameOf(each) === measureNameOf({ measure, show }));
    if (!this.hasMeasure(measure) || (show !== undefined && !isShown)) return undefined;
    const at = sort.at.flatMap((heading) => {
      const found = this.hierarchy(heading.hierarchy) ? this.member(heading) : null;
      if (found === null || this.findings.unshown?.includes(heading.member)) return [];
      return { ...heading, caption: found?.caption ?? heading.caption };
    });
    return { ...sort, at };
  }

  private filter(filter: Filter): Filter | undefined {
    const hierarchy = this.hierarchy(filter.hierarchy);
    if (hierarchy === undefined) return undefined;
    const { dates, text, value } = filter;
    const current = (choice: Choice): Choice[] => {
      const found = this.member(choice);
      return found === null ? [] : [found ?? choice];
    };
    const whole: Filter = {
      ...filter,
      ...withoutIdleTicks({ choices: filter.choices.flatMap(current), exceptions: filter.exceptions.flatMap(current) }),
      dates: dates && this.keeps(hierarchy.isTime && areDates(dates), 'a range of dates') ? dates : undefined,
      text: text && this.isAmong(hierarchy.levels, text.level) ? text : undefined,
      value: value && this.isAmong(hierarchy.levels, value.level) && this.hasMeasure(value.measure) ? value : undefined,
    };
    if (isFiltering(whole) || !isFiltering(filter)) return whole;
    this.lifted.push(hierarchy.caption);
    return undefined;
  }

  private hierarchy(name: string): JsonHierarchy | undefined {
    return this.isAmong(this.cube.hierarchies, name) ? hierarchyOf(this.cube, name) : undefined;
  }

  /** Null if it is not found, and undefined if the server has not been asked. */
  private member({ member, caption }: { member: string; caption?: string | undefined }): Choice | null | undefined {
    const found = this.findings.members?.get(member);
    if (found === null) this.lost.add(caption ?? captionOf(this.cube, member));
    return found;
  }

  private hasMeasure(name: string): boolean {
    const isOwn = (formulas: View['formulas']): boolean => formulas.some((each) => formulaNameOf(each) === name);
    return isOwn(this.view.formulas) ? isOwn(this.formulas) : this.isAmong(this.cube.measures, name);
  }

  private isAmong(elements: readonly { readonly uniqueName: string }[], name: string): boolean {
    return elements.some(({ uniqueName }) => uniqueName === name) || this.keeps(false, captionOf(this.cube, name));
  }

  private keeps(isThere: boolean, caption: string): boolean {
    if (!isThere) this.lost.add(caption);
    return isThere;
  }
}

function areDates({ from, to, range }: Dates): boolean {
  if (range === undefined) return (from ?? to) !== undefined;
  try {
    return (from ?? to) === undefined && relativeRange('range', range, today()) !== undefined;
  } catch (error) {
    if (error instanceof MdxError) return false;
    throw error;
  }
}
