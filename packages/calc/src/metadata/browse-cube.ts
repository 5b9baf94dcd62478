import type { Expression, Formula } from '@cubewright/mdx-parser';
import type * as sdk from '@cubewright/udf-sdk';
import { Compilation } from '../compile/compilation.ts';
import { showable } from '../compile/showable.ts';
import type { StatementOptions } from '../compile/statement-options.ts';
import { Context } from '../evaluation/context.ts';
import type { Execution } from '../evaluation/execution.ts';
import { combinationOf, isSqlAggregator } from '../model/aggregators.ts';
import { NO_ANNOTATIONS } from '../model/element.ts';
import type { Hierarchy } from '../model/hierarchy.ts';
import type { Level } from '../model/level.ts';
import type { Measure } from '../model/measure.ts';
import type { Member } from '../model/member.ts';
import { compareMembers, compareSiblings } from '../model/natural-order.ts';
import { parseName } from '../names/parse-name.ts';
import { defaultMembers } from '../query/default-members.ts';
import { settle } from '../query/driver.ts';
import { readProperties } from '../query/member-properties.ts';
import { visibleCube } from '../query/visible-cube.ts';
import { FILTER_RULES } from '../totals/filter-rules.ts';
import type { CubeBrowser, MeasureInfo, NamedSetInfo } from './cube-browser.ts';
import { labelledBrowser } from './labelled-browser.ts';
import { searchMembers } from './search-members.ts';

export interface BrowseOptions extends StatementOptions {
  /** Calculated members and sets to show beside the cube's own, such as those of an XMLA session. */
  readonly formulas?: readonly Formula[];
}

export function browseCube(options: BrowseOptions): CubeBrowser {
  const compilation = new Compilation(options, { kind: 'create', formulas: options.formulas ?? [] });
  const browser = new Browser(compilation);
  const { views } = compilation.execution.labels;
  return views === undefined ? browser : labelledBrowser(browser, views);
}

class Browser implements CubeBrowser {
  readonly cube: sdk.Cube;
  readonly #compilation: Compilation;
  readonly #execution: Execution;
  #context: Context | undefined;
  /** A source loads for one caller at a time. */
  #turn: Promise<unknown> = Promise.resolve();

  constructor(compilation: Compilation) {
    this.#compilation = compilation;
    this.#execution = compilation.execution;
    this.cube = visibleCube(this.#execution);
  }

  measures(): Promise<MeasureInfo[]> {
    const { cube, navigator } = this.#execution;
    const { names } = this.#compilation;
    return this.#read(() =>
      [...navigator.roots(cube.measuresHierarchy), ...names.calculatedMembersOf(cube.measuresHierarchy)]
        .sort(compareSiblings)
        .map((member) => this.#describeMeasure(member)),
    );
  }

  namedSets(): Promise<NamedSetInfo[]> {
    const { cube, labels } = this.#execution;
    const { cubeSets, querySets, formulas } = this.#compilation;
    const own = formulas.flatMap((each) => (each.kind === 'set' ? [{ formula: each.expression }] : []));
    const definitions: readonly (Partial<Omit<NamedSetInfo, 'formula'>> & {
      formula: Expression;
      isShared?: boolean;
    })[] = [...(cube.definition.namedSets ?? []), ...own];
    return this.#read(() =>
      [...cubeSets, ...querySets].flatMap((set, index) => {
        const { name } = set;
        const { annotations = NO_ANNOTATIONS, formula, isShared } = definitions[index]!;
        const { caption = name, description } = labels.translated(definitions[index]!);
        if (set.isHidden || (isShared && !set.resolves)) return [];
        const hierarchies = (set.formula().type.hierarchies ?? []).flatMap((each) => each ?? []);
        return [
          { name, caption, description, annotations, hierarchies, formula: showable(formula, this.#compilation) },
        ];
      }),
    );
  }

  calculatedMembers(hierarchy: Hierarchy): Promise<readonly Member[]> {
    return this.#read(() => this.#compilation.names.calculatedMembersOf(hierarchy));
  }

  defaultMember(hierarchy: Hierarchy): Promise<Member> {
    const { navigator, source } = this.#execution;
    return this.#inTurn(async () => {
      const current = (await this.#openContext()).defaultMembers[hierarchy.slot]!;
      if (source.members.canSee(current)) return current;
      return settle(this.#execution, () => navigator.roots(hierarchy)[0] ?? hierarchy.nullMember);
    });
  }

  roots(hierarchy: Hierarchy): Promise<readonly Member[]> {
    return this.#read(() => [...this.#execution.navigator.roots(hierarchy)]);
  }

  isUneven(hierarchy: Hierarchy): boolean {
    return this.#execution.source.members.isUneven?.(hierarchy) ?? false;
  }

  members(level: Level, under?: Member): Promise<readonly Member[]> {
    return this.#read(() => [...this.#execution.navigator.levelMembers(level, under)]);
  }

  sizes(levels: readonly Level[]): Promise<number[]> {
    const { cube, navigator, source, unknowns } = this.#execution;
    const { names } = this.#compilation;
    const sizeOf = (level: Level): number => {
      if (level.hierarchy === cube.measuresHierarchy) {
        return navigator.roots(level.hierarchy).length + names.calculatedMembersOf(level.hierarchy).length;
      }
      if (!source.members.canSee(level)) return 0;
      const whole = source.unrestrictedMembers;
      return unknowns.note(whole.estimateSize ? whole.estimateSize(level) : whole.levelMembers(level)?.length) ?? 0;
    };
    return this.#read(() => levels.map(sizeOf));
  }

  children(members: readonly Member[]): Promise<Member[][]> {
    return this.#read(() => members.map((member) => [...this.#execution.navigator.children(member)]));
  }

  parent(member: Member): Member | undefined {
    const parent = this.#execution.navigator.parent(member);
    return parent.isNull ? undefined : parent;
  }

  compare(first: Member, second: Member): number {
    return compareMembers(first, second);
  }

  find(names: readonly string[]): Promise<(Member | undefined)[]> {
    const identifiers = names.map(parseName);
    return this.#read(() =>
      identifiers.map((identifier) => {
        const found = identifier && this.#compilation.names.find(identifier.segments);
        return found?.kind === 'member' ? found : undefined;
      }),
    );
  }

  search(hierarchy: Hierarchy, text: string, { limit }: { limit: number }): Promise<Member[]> {
    return this.#inTurn(() => searchMembers(this.#execution, hierarchy, text, limit));
  }

  properties(members: readonly Member[], names: readonly string[]): Promise<sdk.CellValue[][]> {
    return this.#inTurn(async () => {
      const table = await readProperties(await this.#openContext(), members, names);
      const columns = names.map((name) => table.get(name.toUpperCase()));
      return members.map((member) => columns.map((column) => column?.get(member) ?? null));
    });
  }

  #describeMeasure(member: Member): MeasureInfo {
    const { cubeMembers, queryMembers } = this.#compilation;
    const stored = member.detail?.measure?.definition;
    const declared = stored ? undefined : [...queryMembers, ...cubeMembers].find((each) => each.member() === member);
    const format = this.#execution.formats.formatOf(member)?.literal;
    return {
      member,
      aggregator: stored && isSqlAggregator(stored.aggregator) ? stored.aggregator : undefined,
      aggregatorName: stored?.aggregator,
      overTime: stored?.overTime?.take,
      addsUpAlong: member.detail?.measure && this.#addsUpAlong(member.detail.measure),
      dataType: stored?.dataType,
      formatString: typeof format === 'string' && format !== '' ? format : undefined,
      formula: declared && showable(declared.definition.formula, this.#compilation),
    };
  }

  /** Members with no All above them, such as Budget and Forecast, are alternatives, unless they are periods. */
  #addsUpAlong(measure: Measure): string[] {
    const { cube, source } = this.#execution;
    return cube.hierarchies
      .filter((each) => source.members.canSee(each) && (each.hasAll || each.dimension.type === 'time'))
      .filter((each) => measure.joins(each) && combinationOf(measure.rule, [each]) === 'sum')
      .map(({ uniqueName }) => uniqueName);
  }

  async #openContext(): Promise<Context> {
    this.#context ??= new Context(
      this.#execution,
      await settle(this.#execution, () => defaultMembers(this.#compilation)),
      FILTER_RULES,
    );
    return this.#context;
  }

  #read<T extends object>(work: () => T): Promise<T> {
    return this.#inTurn(() => settle(this.#execution, work));
  }

  #inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#turn.then(work);
    this.#turn = result.catch(() => {});
    return result;
  }
}
