import type { Scope } from './scope.ts';
import type { HierarchyWords } from './vocabulary.ts';

const ORDERS = ['ASC', 'DESC', 'BASC', 'BDESC'];
const DESCENDANT_FLAGS = ['SELF', 'BEFORE', 'SELF_AND_BEFORE'];
const STATISTICS = ['Sum', 'Sum', 'Avg', 'Min', 'Max', 'Median', 'Var', 'VarP'];
const COMPARISONS = ['<', '<=', '>', '>=', '=', '<>'];

/** Writes random expressions of each type. `depth` is how many more calls may nest. */
export class Expressions {
  constructor(private readonly scope: Scope) {}

  member(hierarchy: HierarchyWords, depth: number): string {
    const { scope } = this;
    const inner = (): string => this.member(hierarchy, depth - 1);
    const level = (): string => scope.level(hierarchy).name;
    return scope.write(depth, 2, [
      () => scope.storedMember(hierarchy),
      () => `${hierarchy.name}.CurrentMember`,
      () => `${hierarchy.name}.CurrentMember`,
      () => `${hierarchy.name}.DefaultMember`,
      () => `${inner()}.${scope.oneOf(['Parent', 'PrevMember', 'NextMember', 'FirstSibling', 'LastSibling'])}`,
      () => `${this.parent(hierarchy)}.${scope.oneOf(['FirstChild', 'LastChild'])}`,
      () => `${inner()}.${scope.oneOf(['Lag', 'Lead'])}(${scope.integer(-2, 3)})`,
      () => `Ancestor(${inner()}, ${scope.random.chance(0.5) ? level() : scope.integer(0, 2)})`,
      () => `${this.set(hierarchy, depth - 1)}.Item(${scope.integer(0, 2)})`,
      () => `IIf(${this.condition(depth - 1)}, ${inner()}, ${inner()})`,
      () => `${scope.oneOf(['OpeningPeriod', 'ClosingPeriod'])}(${level()}, ${inner()})`,
      () => `ParallelPeriod(${level()}, ${scope.integer(-1, 2)}, ${inner()})`,
    ]);
  }

  set(hierarchy: HierarchyWords, depth: number): string {
    const { scope } = this;
    const inner = (): string => this.set(hierarchy, depth - 1);
    const member = (): string => this.member(hierarchy, depth - 1);
    const value = (): string => this.number(depth - 1);
    const level = (): string => scope.level(hierarchy).name;
    const orStored = (defined: readonly string[] | undefined): string =>
      defined ? scope.oneOf(defined) : `{${scope.storedMember(hierarchy)}}`;
    return scope.write(depth, 6, [
      () => `${level()}.Members`,
      () => `${this.parent(hierarchy)}.Children`,
      () => `{${scope.storedMember(hierarchy)}, ${scope.storedMember(hierarchy)}}`,
      () => `{${scope.storedMember(hierarchy)}, ${orStored(scope.calculatedMembers.get(hierarchy))}}`,
      () => orStored(scope.sets.get(hierarchy)),
      () => this.range(hierarchy),
      () => `{${member()}, ${inner()}}`,
      () => `${member()}.Siblings`,
      () => `Ascendants(${member()})`,
      () => `Descendants(${member()}, ${level()}, ${scope.oneOf(DESCENDANT_FLAGS)})`,
      () => `Filter(${inner()}, ${this.condition(depth - 1)})`,
      () => `Order(${inner()}, ${value()}, ${scope.oneOf(ORDERS)})`,
      () => `${scope.oneOf(['TopCount', 'BottomCount'])}(${inner()}, ${scope.integer(1, 4)}, ${value()})`,
      () => `${scope.oneOf(['TopSum', 'BottomSum'])}(${inner()}, ${scope.integer(1, 9) * 5000}, ${scope.measure()})`,
      () => `${scope.oneOf(['Head', 'Tail'])}(${inner()}, ${scope.integer(0, 4)})`,
      () => `Subset(${inner()}, ${scope.integer(0, 2)}, ${scope.integer(1, 4)})`,
      () => `${scope.oneOf(['Union', 'Intersect', 'Except'])}(${inner()}, ${inner()}${scope.oneOf(['', ', ALL'])})`,
      () => `Hierarchize({${inner()}}${scope.oneOf(['', ', POST'])})`,
      () => `Distinct(${inner()})`,
      () => `Generate(${inner()}, ${inner()}${scope.oneOf(['', ', ALL'])})`,
      () => `Exists(${inner()}, ${inner()})`,
      () => `PeriodsToDate(${level()}, ${member()})`,
      () => `LastPeriods(${scope.integer(-3, 4)}, ${member()})`,
      () => `DrilldownMember(${hierarchy.levels[0]!.name}.Members, ${inner()})`,
      () => `Extract(${this.product([hierarchy, ...this.others(hierarchy)], depth - 1)}, ${hierarchy.name})`,
    ]);
  }

  /** A set of tuples of the hierarchies. */
  product(hierarchies: readonly HierarchyWords[], depth: number): string {
    const { scope } = this;
    const [first, ...rest] = hierarchies;
    if (rest.length === 0) return this.set(first!, depth);
    const inner = (): string => this.product(hierarchies, depth - 1);
    const tuple = (): string => `(${hierarchies.map((each) => scope.storedMember(each)).join(', ')})`;
    return scope.write(depth, 3, [
      () => `Crossjoin(${this.set(first!, depth - 1)}, ${this.product(rest, depth - 1)})`,
      () => `{${this.set(first!, 0)} * ${this.product(rest, 0)}}`,
      () => `{${tuple()}, ${tuple()}, ${tuple()}}`,
      () => `Filter(${inner()}, ${this.condition(depth - 1)})`,
      () => `Order(${inner()}, ${this.number(depth - 1)}, ${scope.oneOf(ORDERS)})`,
      () => `TopCount(${inner()}, ${scope.integer(1, 5)}, ${this.number(depth - 1)})`,
      () => `Hierarchize(Union(${inner()}, ${inner()}))`,
      () =>
        `Generate(${this.set(first!, 0)}, Crossjoin({${first!.name}.CurrentMember}, ${this.product(rest, depth - 1)}))`,
    ]);
  }

  number(depth: number): string {
    const { scope } = this;
    const hierarchy = scope.hierarchy();
    const inner = (): string => this.number(depth - 1);
    const set = (): string => this.set(hierarchy, depth - 1);
    const member = (): string => this.member(hierarchy, depth - 1);
    return scope.write(depth, 3, [
      () => scope.measure(),
      () => scope.measure(),
      () => `(${scope.measure()}, ${scope.storedMember(hierarchy)})`,
      () => `(${scope.measure()}, ${this.member(hierarchy, depth)})`,
      () => `(${inner()} ${scope.oneOf(['+', '-', '*', '/'])} ${inner()})`,
      () => `(${inner()} ${scope.oneOf(['+', '*', '/'])} ${scope.integer(0, 9)})`,
      () => `(- ${inner()})`,
      () => `${scope.oneOf(STATISTICS)}(${set()}, ${inner()})`,
      () => `Aggregate(${set()}, ${scope.oneOf(scope.vocabulary.storedMeasures)})`,
      () => `Count(${set()}${scope.oneOf(['', ', EXCLUDEEMPTY'])})`,
      () => `Rank(${member()}, ${set()}${scope.random.chance(0.5) ? `, ${scope.measure()}` : ''})`,
      () => `IIf(${this.condition(depth - 1)}, ${inner()} * 1, ${scope.random.chance(0.3) ? 'NULL' : inner()})`,
      () => `CASE WHEN ${this.condition(depth - 1)} THEN ${inner()} + 0 ELSE ${scope.integer(0, 9)} END`,
      () => `CoalesceEmpty(${inner()}, ${scope.integer(0, 9)})`,
      () => `${member()}.Level.Ordinal`,
      () => `Len(${this.text(depth - 1)})`,
    ]);
  }

  condition(depth: number): string {
    const { scope } = this;
    const hierarchy = scope.hierarchy();
    const inner = (): string => this.condition(depth - 1);
    const threshold = (): number => scope.oneOf([0, 1, 100, 2000, 20_000]);
    return scope.write(depth, 2, [
      () => `${this.number(depth - 1)} ${scope.oneOf(COMPARISONS)} ${threshold()}`,
      () => `IsEmpty(${scope.measure()})`,
      () => `${this.number(depth - 1)} ${scope.oneOf(COMPARISONS)} ${this.number(depth - 1)}`,
      () => `${this.member(hierarchy, depth - 1)} IS ${this.member(hierarchy, 0)}`,
      () => `${this.text(depth - 1)} ${scope.oneOf(COMPARISONS)} "M"`,
      () => `(NOT ${inner()})`,
      () => `(${inner()} ${scope.oneOf(['AND', 'OR', 'XOR'])} ${inner()})`,
    ]);
  }

  text(depth: number): string {
    const { scope } = this;
    const hierarchy = scope.hierarchy();
    const inner = (): string => this.text(depth - 1);
    return scope.write(depth, 1, [
      () => `${this.member(hierarchy, depth)}.${scope.oneOf(['Name', 'UniqueName', 'Caption', 'Level.Name'])}`,
      () => `(${inner()} || ${inner()})`,
      () => `${scope.oneOf(['Left', 'Right'])}(${inner()}, ${scope.integer(0, 4)})`,
      () => `SetToStr(Head(${this.set(hierarchy, depth - 1)}, 3))`,
      () => `Format(${this.number(depth - 1)}, "${scope.oneOf(['0.0', '#,##0', '0%'])}")`,
      () => `IIf(${this.condition(depth - 1)}, ${inner()}, "no")`,
    ]);
  }

  /** A member whose children are on a small level. */
  private parent(hierarchy: HierarchyWords): string {
    return this.scope.oneOf(this.scope.oneOf(hierarchy.levels.slice(0, -1)).members);
  }

  private range(hierarchy: HierarchyWords): string {
    const { members } = this.scope.level(hierarchy);
    const start = this.scope.random.below(members.length);
    return `{${members[start]} : ${members[start + this.scope.integer(-2, 4)] ?? members[0]}}`;
  }

  private others(hierarchy: HierarchyWords): HierarchyWords[] {
    return this.scope.hierarchies.filter((each) => each !== hierarchy).slice(0, 1);
  }
}
