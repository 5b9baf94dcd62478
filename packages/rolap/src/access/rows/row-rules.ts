/**
 * What one role's row filters say of each table. With a filter on `orders.tenant` and `calendar` shared:
 *
 *     orders      its tenant is among the values
 *     order_line  it refers to a kept row of orders
 *     calendar    whole
 *     customer    nothing, so the role may not open a cube that has it
 *
 * A rule holds no values, so it serves every user of the role.
 */
import { nearestNames } from '@cubewright/mdx-parser';
import type { Place, Role, RowFilter } from '../../model/index.ts';
import type { StoredLink, StoredTable, TableGraph } from '../../model/table-graph.ts';

export type RowRule =
  | { readonly kind: 'values'; readonly filter: RowFilter }
  /** The row meets a row of the link's other table that passes a rule. */
  | { readonly kind: 'link'; readonly link: StoredLink; readonly rule: RowRule; readonly isImplied: boolean }
  | { readonly kind: 'and' | 'or'; readonly rules: readonly RowRule[] };

/** Ends the reading of a role. */
export type Refuse = (reason: string, place: Place, suggestions?: readonly string[]) => never;

export class RowRules {
  /** The filters on each table that has some. */
  readonly filters = new Map<StoredTable, RowFilter[]>();
  private readonly shared = new Set<StoredTable>();
  private readonly rules = new Map<StoredTable, RowRule | undefined>();

  constructor(
    readonly role: Role,
    private readonly graph: TableGraph,
    readonly refuse: Refuse,
  ) {
    for (const filter of role.rowFilters) {
      for (const table of this.named(filter.table, filter.place)) {
        this.filters.set(table, [...(this.filters.get(table) ?? []), filter]);
      }
    }
    for (const { name, place } of role.sharedTables) {
      // To share a table that no cube reads does no harm, unless its name is a slip for one that some cube does.
      const isOfNoCube = graph.named(name).length === 0 && this.nearest(name).length === 0;
      for (const table of isOfNoCube ? [] : this.named(name, place)) {
        if (this.filters.has(table)) refuse(`it both filters and shares the table "${table.name}"`, place);
        this.shared.add(table);
      }
    }
    for (const [table, filters] of this.filters) {
      if (this.of(table) !== undefined) continue;
      const { through, place } = filters.find((filter) => this.ruleOf(filter, table, [table]) === undefined)!;
      refuse(`it filters "${table.name}" through "${through}", which no values filter`, place);
    }
  }

  /** Undefined for a table that the role leaves open. One without rows, as a hanger has, is no secret. */
  of(table: StoredTable): RowRule | 'whole' | undefined {
    if (!this.rules.has(table)) this.rules.set(table, this.resolve(table, []));
    const isEmpty = table.relation.kind === 'rows' && table.relation.rows.length === 0;
    return this.rules.get(table) ?? (this.shared.has(table) || isEmpty ? 'whole' : undefined);
  }

  /** `path` has the tables whose rules wait for this one, and so cannot be a part of it. */
  private resolve(table: StoredTable, path: readonly StoredTable[]): RowRule | undefined {
    if (this.shared.has(table) || path.includes(table)) return undefined;
    const further = [...path, table];
    const filters = this.filters.get(table);
    if (filters === undefined) {
      const references = table.links.filter(({ refers }) => refers);
      const rules = references.flatMap((link) => this.across(link, further, { isImplied: true }) ?? []);
      return rules.length === 0 ? undefined : { kind: 'and', rules };
    }
    const rules = filters.map((filter) => this.ruleOf(filter, table, further));
    return rules.every((rule) => rule !== undefined) ? { kind: 'and', rules } : undefined;
  }

  /** A row needs all the rows that it refers to, and only one of those that refer to it. */
  private ruleOf(filter: RowFilter, table: StoredTable, path: readonly StoredTable[]): RowRule | undefined {
    const { through, column, place } = filter;
    if (through === undefined) return { kind: 'values', filter };

    const others = this.named(through, place);
    const links = table.links.filter(
      (link) => others.includes(link.other) && (column === undefined || hasColumn(link.columns, column)),
    );
    if (links.length === 0) {
      this.refuse(`no cube links "${table.name}" to "${through}"${column ? ` by "${column}"` : ''}`, place);
    }
    const references = links.filter(({ refers }) => refers);
    const followed = references.length > 0 ? references : links;
    const rules = followed.map((link) => this.across(link, path, { isImplied: false }));
    if (!rules.every((rule) => rule !== undefined)) return undefined;
    return { kind: followed === references ? 'and' : 'or', rules };
  }

  private across(
    link: StoredLink,
    path: readonly StoredTable[],
    { isImplied }: { isImplied: boolean },
  ): RowRule | undefined {
    const rule = this.resolve(link.other, path);
    return rule && { kind: 'link', link, rule, isImplied };
  }

  private named(name: string, place: Place): StoredTable[] {
    const found = this.graph.named(name);
    if (found.length > 0) return found;
    return this.refuse(`no cube has a table "${name}"`, place, this.nearest(name));
  }

  private nearest(name: string): string[] {
    return nearestNames(name, new Set(this.graph.tables.map((table) => table.name)));
  }
}

export function hasColumn(columns: readonly object[], name: string): boolean {
  return columns.some((each) => 'name' in each && String(each.name).toLowerCase() === name.toLowerCase());
}

/** A rule and all the rules within it, without those of other tables. */
export function partsOf(rule: RowRule): RowRule[] {
  return 'rules' in rule ? rule.rules.flatMap(partsOf) : [rule];
}

/** The tables through which a rule filters, at any distance. */
export function linkedBy(rule: RowRule): StoredTable[] {
  return partsOf(rule).flatMap((part) => (part.kind === 'link' ? [part.link.other, ...linkedBy(part.rule)] : []));
}
