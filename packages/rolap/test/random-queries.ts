/** A hierarchy of the sample: its levels from the top, how many of those are small, and some of its members. */
interface Outline {
  readonly name: string;
  readonly levels: readonly string[];
  readonly smallLevels: number;
  readonly members: readonly string[];
}

const outline = (name: string, levels: string, smallLevels: number, members: string): Outline => ({
  name,
  levels: levels.split(',').map((level) => `${name}.[${level}]`),
  smallLevels,
  members: members.split(',').map((path) => `${name}.[${path.replaceAll('/', '].[')}]`),
});

const calendar = (name: string) =>
  outline(name, 'Year,Quarter,Month', 2, '2023,2024,2025,2024/Q1,2023/Q4,2024/Q1/Jan,2024/Q3/Aug,2025/Q1/Feb');
const product = outline('[Product]', 'Department,Category,Brand,Product', 1, 'Guitars,Accessories,Guitars/Basses');
const store = outline('[Store]', 'Region,Country,Store', 3, 'Europe,Americas,Europe/UK,Americas/USA');
const channel = outline('[Channel]', 'Channel', 1, 'Online,Shop,Phone');
const staff = 'Carmen Chen,Carmen Chen/Felix Flores';

/** The first hierarchy of each cube is its calendar. */
const CUBES = {
  Sales: {
    hierarchies: [
      calendar('[Time]'),
      product,
      store,
      channel,
      outline('[Customer]', 'Country,City,Customer', 1, 'UK,USA'),
    ],
    measures: ['Revenue', 'Units', 'Lines', 'Orders', 'Customers'],
    formulas: ['Profit', 'Margin'],
  },
  Orders: {
    hierarchies: [
      calendar('[Order Date]'),
      calendar('[Ship Date]'),
      product,
      outline('[Geography]', 'Country,Province,City,Store', 3, 'Ireland,Ireland/Dublin,Germany,USA'),
      outline('[Employee]', 'Employee', 0, staff),
      outline('[Employee.Mentoring]', 'Employee', 0, 'Carmen Chen'),
      outline('[Audience]', 'Segment,Birth Decade', 1, 'Student,Hobbyist,Hobbyist/#null'),
      outline('[Line Size]', 'Line Size', 1, 'Small,Large'),
    ],
    measures: ['Revenue', 'Orders', 'Smallest Line', 'Largest Line', 'Ratings', 'Rating', 'Promoted Revenue'],
    formulas: ['Order Value'],
  },
  Business: {
    hierarchies: [calendar('[Time]'), product, store, channel, outline('[Depot]', 'Depot', 1, 'Busan,Rotterdam')],
    measures: ['Revenue', 'Units', 'Refunds', 'Units Received'],
    formulas: ['Return Rate', 'Sell-through'],
  },
};

export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = Math.imul(seed + 1, 0x9e3779b1);
  }

  below(limit: number): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    const mixed = Math.imul(this.state ^ (this.state >>> 15), 0x85ebca6b);
    return (Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35) >>> 8) % limit;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  /** The result of one of the makers. */
  any<T>(...makers: (() => T)[]): T {
    return this.pick(makers)();
  }

  some<T>(most: number, make: () => T): T[] {
    return Array.from({ length: 1 + this.below(most) }, make);
  }

  shuffled<T>(items: readonly T[]): T[] {
    const keyed = items.map((item) => ({ item, at: this.below(1_000_000) }));
    return keyed.sort((a, b) => a.at - b.at).map(({ item }) => item);
  }
}

/** A query over the sample, with measures on its columns. The same seed gives the same query. */
export function randomQuery(seed: number): string {
  return new QueryWriter(new Random(seed)).query();
}

class QueryWriter {
  private readonly cubeName: keyof typeof CUBES;
  private readonly cube: (typeof CUBES)[keyof typeof CUBES];
  private readonly onRows: Outline[];
  private readonly inSlicer: Outline[];
  private readonly definitions: string[] = [];

  constructor(private readonly random: Random) {
    this.cubeName = random.pick(['Sales', 'Sales', 'Orders', 'Orders', 'Business'] as const);
    this.cube = CUBES[this.cubeName];
    const free = random.shuffled(this.cube.hierarchies);
    this.onRows = free.splice(0, 1 + random.below(3));
    this.inSlicer = free.splice(0, random.below(3));
  }

  query(): string {
    const { random } = this;
    const measures = [this.stored(), ...random.some(2, () => this.measure(2))].slice(random.below(2));
    const product = this.onRows.map((each, index) => this.set(each, index === 0 && this.onRows.length < 3)).join(' * ');
    const rows = random.below(3) === 0 ? this.selection(product) : product;
    const nonEmpty = () => random.pick(['', 'NON EMPTY']);
    const select = `SELECT ${nonEmpty()} {${measures}} ON 0, ${nonEmpty()} ${rows} ON 1 FROM ${this.source()} ${this.slicer()}`;
    return this.definitions.length === 0 ? select : `WITH ${this.definitions.join('\n')}\n${select}`;
  }

  private source(): string {
    const cube = `[${this.cubeName}]`;
    if (this.random.below(10) > 0) return cube;
    return `(SELECT ${this.members(this.random.pick(this.cube.hierarchies))} ON 0 FROM ${cube})`;
  }

  private slicer(): string {
    const { random, inSlicer } = this;
    if (inSlicer.length === 0) return '';
    const tuple = () => `(${inSlicer.map((each) => random.pick(each.members))})`;
    return `WHERE ${random.any(
      tuple,
      () => `{${random.some(4, tuple)}}`,
      () => inSlicer.map((each) => this.members(each)).join(' * '),
      () => `(${inSlicer.map((each) => this.calculatedMember(each))})`,
    )}`;
  }

  private set(hierarchy: Outline, mayBeLarge: boolean): string {
    const { random } = this;
    const level = () => this.level(hierarchy, mayBeLarge);
    const member = () => random.pick(hierarchy.members);
    return random.any(
      level,
      level,
      () => this.selection(level()),
      () => `TopCount(${level()}, ${1 + random.below(6)}, ${this.stored()})`,
      () => this.members(hierarchy),
      () => `${member()}.Children`,
      () => `Descendants(${member()}, 1, SELF_AND_BEFORE)`,
      () => `DrilldownLevel({${hierarchy.name}.DefaultMember})`,
      () => `{${this.calculatedMember(hierarchy)}, ${member()}.Children}`,
      () =>
        `Generate(${this.members(hierarchy)}, TopCount(${hierarchy.name}.CurrentMember.Children, 2, ${this.stored()}))`,
    );
  }

  private level({ levels, smallLevels, name }: Outline, mayBeLarge: boolean): string {
    const choices = mayBeLarge ? levels : levels.slice(0, smallLevels);
    return choices.length === 0 ? `Descendants(${name}.DefaultMember, 2)` : `${this.random.pick(choices)}.Members`;
  }

  private members({ members }: Outline): string {
    return `{${this.random.some(3, () => this.random.pick(members))}}`;
  }

  private selection(set: string): string {
    const { random } = this;
    const value = this.measure(1);
    return random.any(
      () => `Filter(${set}, ${value} ${random.pick(['>', '<', '<>'])} ${random.pick([0, 3, 500])})`,
      () => `Filter(${set}, ${random.pick(['', 'NOT'])} IsEmpty(${value}))`,
      () => `${random.pick(['TopCount', 'BottomCount'])}(${set}, ${1 + random.below(12)}, ${value})`,
      () => `Head(Order(${set}, ${value}, ${random.pick(['BDESC', 'BASC', 'DESC'])}), 15)`,
      () => `NonEmpty(${set}, {${value}})`,
      () => `TopPercent(${set}, 41.3, ${this.stored()})`,
    );
  }

  private calculatedMember(hierarchy: Outline): string {
    const { random } = this;
    const formula = random.any(
      () => `Aggregate(${this.members(hierarchy)})`,
      () => `Sum(${this.members(hierarchy)})`,
      () => `${random.pick(hierarchy.members)} - ${random.pick(hierarchy.members)}`,
    );
    return this.define(hierarchy.name, `${formula}, SOLVE_ORDER = ${random.pick([-5, -5, -5, 20])}`);
  }

  private stored(): string {
    return `[Measures].[${this.random.pick(this.cube.measures)}]`;
  }

  private measure(depth: number): string {
    const { random } = this;
    if (depth === 0 || random.below(3) === 0) return this.stored();
    if (random.below(8) === 0) return `[Measures].[${random.pick(this.cube.formulas)}]`;
    return this.define('[Measures]', this.formula(depth - 1));
  }

  private formula(depth: number): string {
    const { random } = this;
    const value = () => this.measure(depth);
    const time = `${this.cube.hierarchies[0].name}.CurrentMember`;
    const shown = random.pick(this.onRows);
    const other = random.pick(this.cube.hierarchies);
    const overOther = this.level(other, false);
    return random.any(
      () => `${value()} ${random.pick(['+', '-', '*', '/'])} ${random.any(value, () => '2')}`,
      () => `${value()} - (${value()}, ${time}.PrevMember)`,
      () => `(${value()}, ${time}.Lag(${random.pick([-1, 3])}))`,
      () => `${value()} / (${value()}, ${shown.name}.CurrentMember.Parent)`,
      () => `(${value()}, ${random.pick(other.members)})`,
      () =>
        `IIf(${value()} > ${random.pick([1, 300])}, ${value()}, ${random.any(
          value,
          () => 'NULL',
          () => '0',
        )})`,
      () => `IIf(IsEmpty(${value()}), ${random.any(value, () => 'NULL')}, Len(${shown.name}.CurrentMember.Name))`,
      () => `IIf(${shown.name}.CurrentMember IS ${random.pick(shown.members)}, 1, ${value()})`,
      () => `CASE WHEN ${value()} < 5 THEN ${value()} WHEN ${shown.name}.CurrentMember.Level.Ordinal = 1 THEN 7 END`,
      () => `CoalesceEmpty(${value()}, ${value()})`,
      () => `Aggregate(${random.pick([`Ytd(${time})`, `LastPeriods(3, ${time})`])}, ${this.stored()})`,
      () => `Aggregate(${this.members(other)}, ${this.stored()})`,
      () => `Sum(Ytd(${time}), ${value()})`,
      () => `${random.pick(['Sum', 'Avg', 'Max', 'Median'])}(${overOther}, ${this.stored()})`,
      () => `Sum(${shown.name}.CurrentMember.Children, ${this.stored()})`,
      () => `Count(Filter(${overOther}, ${this.stored()} > 2))`,
      () => `Rank(${shown.name}.CurrentMember, ${shown.name}.CurrentMember.Siblings, ${this.stored()})`,
    );
  }

  private define(parent: string, formula: string): string {
    const name = `${parent}.[Made ${this.definitions.length}]`;
    this.definitions.push(`MEMBER ${name} AS ${formula}`);
    return name;
  }
}
