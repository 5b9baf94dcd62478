import type { Segment } from '@cubewright/mdx-parser';
import type { Execution } from '../evaluation/execution.ts';
import type { Dimension } from '../model/dimension.ts';
import type { Hierarchy } from '../model/hierarchy.ts';
import { keyName, keyTextsOf } from '../model/key-text.ts';
import type { Level } from '../model/level.ts';
import type { CubeElement, Member } from '../model/member.ts';
import type { MemberSource } from '../source/data-source.ts';
import { javaSpelling, keySpellings, laxSpellings } from './spellings.ts';

/** How far a name got. */
export interface Missing {
  readonly kind: 'missing';
  /** What the segments before `index` stand for. Absent at the first segment. */
  readonly parent: CubeElement | undefined;
  readonly index: number;
  /** It may yet be found, after a load. */
  readonly isUnknown: boolean;
}

export type Lookup = CubeElement | Missing;

/** Null when there is none, and undefined while that is not known. */
type Found = Member | null | undefined;

/** Resolves a name, segment by segment, among a cube's dimensions, hierarchies, levels and stored members. */
export class StoredNames {
  private readonly isSsas: boolean;
  private readonly isQualified: boolean;

  constructor(
    private readonly execution: Execution,
    private readonly isSchemaText: boolean,
  ) {
    this.isSsas = execution.cube.definition.ssasNaming ?? false;
    this.isQualified = execution.cube.definition.qualifiesHierarchies ?? false;
  }

  /** A role hides members only from the query's own text. */
  get source(): MemberSource {
    const { source } = this.execution;
    return this.isSchemaText ? source.unrestrictedMembers : source.members;
  }

  match(a: string, b: string): boolean {
    if (a === b) return true;
    return !this.execution.settings.caseSensitiveNames && a.length === b.length && a.toLowerCase() === b.toLowerCase();
  }

  hierarchiesOf(dimension: Dimension): Hierarchy[] {
    return dimension.hierarchies.filter((hierarchy) => this.source.canSee(hierarchy));
  }

  find(segments: readonly Segment[]): Lookup {
    const first = segments[0]!;
    const top = this.findDimensionOrHierarchy(first);
    if (top !== undefined) return this.findUnder(top, segments, 1);

    for (const dimension of this.dimensions()) {
      const hierarchies = this.hierarchiesOf(dimension);
      const hierarchy = this.isQualified ? this.named(hierarchies, first) : undefined;
      if (hierarchy !== undefined) return this.findUnder(hierarchy, segments, 1);
      const level = hierarchies.flatMap((each) => this.named(each.levels, first) ?? [])[0];
      const isFirstHierarchy = level?.hierarchy === dimension.hierarchies[0];
      if (level !== undefined && (isFirstHierarchy || this.isSsas)) return this.findUnder(level, segments, 1);
      if (this.execution.settings.needDimensionPrefix || first.kind === 'key') continue;

      const found = this.findUnder(dimension, segments, 0);
      if (found.kind !== 'missing' || found.index > 0) return found;
      if (found.isUnknown) return { ...found, parent: undefined };
    }
    return missing(undefined, 0);
  }

  findDimensionOrHierarchy(segment: Segment): Dimension | Hierarchy | undefined {
    const { dimensions, hierarchies } = this.execution.cube;
    const found =
      this.named(dimensions, segment) ??
      (this.isQualified ? undefined : this.named(hierarchies, segment)) ??
      this.dotted(segment);
    return found !== undefined && this.source.canSee(found) ? found : undefined;
  }

  /** Resolves the segments from `index` on. */
  findUnder(parent: CubeElement, segments: readonly Segment[], index: number): Lookup {
    if (index === segments.length) return parent;
    if (parent.kind === 'dimension') return this.underDimensionEitherWay(parent, segments, index);

    const level = parent.kind === 'hierarchy' ? this.named(parent.levels, segments[index]!) : undefined;
    return level === undefined ? this.findMember(parent, segments, index) : this.findUnder(level, segments, index + 1);
  }

  /** The names that could follow an element, for a suggestion in place of a text. */
  namesUnder(parent: CubeElement | undefined, text: string): string[] {
    const { unknowns } = this.execution;
    const names = (elements: readonly { name: string }[] | undefined): string[] =>
      (unknowns.note(elements) ?? []).map(({ name }) => name);

    if (parent === undefined) {
      const dimensions = this.dimensions();
      return names([...dimensions, ...dimensions.flatMap((each) => this.hierarchiesOf(each)), ...this.measures()]);
    }
    if (parent.kind === 'dimension')
      return this.hierarchiesOf(parent)
        .slice(0, 1)
        .flatMap((each) => this.namesUnder(each, text));
    if (parent.kind === 'member') {
      if (parent.isMeasure) return [];
      const below = parent.nature === 'stored' || parent.isAll ? parent.level.below : undefined;
      return names(this.fewOf(below, parent, text, () => this.source.children(parent)));
    }

    const hierarchy = parent.kind === 'level' ? parent.hierarchy : parent;
    if (hierarchy.slot === 0) return names(this.measures());
    // A level may be too large to read for the sake of a hint.
    if (parent.kind === 'level') {
      if (!this.source.hasLevelMembers(parent)) return [];
      return names(this.fewOf(parent, undefined, text, () => this.source.levelMembers(parent)));
    }

    const roots = unknowns.note(this.source.roots(parent)) ?? [];
    const underAll = roots[0]?.isAll ? this.namesUnder(roots[0], text) : [];
    return [...names(parent.levels), ...names(roots), ...underAll];
  }

  /** The members that `list` gives, or where those are many, the few whose names are nearly a text. */
  private fewOf(
    level: Level | undefined,
    under: Member | undefined,
    text: string,
    list: () => readonly Member[] | undefined,
  ): readonly Member[] | undefined {
    const { source } = this;
    if (level === undefined || source.hasMany === undefined) return list();
    const isMany = source.hasMany(level, under);
    if (isMany === undefined) return undefined;
    return isMany ? source.namedNearly!(level, under, text) : list();
  }

  /**
   * Where unique names are Analysis Services', `[Gender].[Gender]` is the hierarchy, and the level of that name comes
   * second. The schema was written for Mondrian's names, so in its text those come first.
   */
  private underDimensionEitherWay(dimension: Dimension, segments: readonly Segment[], index: number): Lookup {
    const segment = segments[index]!;
    const hierarchy =
      index > 0 && segment.kind === 'name' && !this.isSchemaText && !this.execution.options.namesGrants
        ? this.hierarchiesOf(dimension).find((each) => each.namesByKey && this.match(each.ownName, segment.text))
        : undefined;
    if (hierarchy === undefined) return this.underDimension(dimension, segments, index);

    const found = this.findUnder(hierarchy, segments, index + 1);
    if (found.kind !== 'missing' || found.isUnknown) return found;
    const level = this.named(hierarchy.levels, segment);
    const other = level ? this.findUnder(level, segments, index + 1) : this.underDimension(dimension, segments, index);
    return other.kind !== 'missing' || other.isUnknown ? other : found;
  }

  private underDimension(dimension: Dimension, segments: readonly Segment[], index: number): Lookup {
    const segment = segments[index]!;
    const hierarchies = this.hierarchiesOf(dimension);
    const searched = this.isSsas ? hierarchies : hierarchies.slice(0, 1);

    const hierarchy = this.named(hierarchies, segment);
    const levelWins = !this.isSsas && this.named(searched[0]?.levels ?? [], segment) !== undefined;
    if (hierarchy !== undefined && !levelWins) return this.findUnder(hierarchy, segments, index + 1);

    let failure: Missing | undefined;
    let unknown: Missing | undefined;
    for (const each of searched) {
      const found = this.findUnder(each, segments, index);
      if (found.kind !== 'missing') return unknown ?? found;
      // Most names are of the first hierarchy. The others, which may be many, are then asked all at once.
      if (found.isUnknown && each === searched[0]) return found;
      if (found.isUnknown) unknown ??= found;
      failure = failure === undefined || found.index > failure.index ? found : failure;
    }
    if (unknown !== undefined) return unknown;

    // Analysis Services writes `[Time].[Weekly]` for `[Time.Weekly]`, and `[Gender].[Gender].[Gender]` for a level.
    const text = segment.kind === 'name' && index > 0 ? segment.text : '';
    const spelled =
      hierarchy ??
      hierarchies.find(
        ({ name, alias }) => this.match(name, `${dimension.name}.${text}`) || (alias && this.match(alias, text)),
      );
    if (spelled !== undefined) return this.findUnder(spelled, segments, index + 1);
    return failure ?? missing(dimension, index);
  }

  private findMember(parent: Hierarchy | Level | Member, segments: readonly Segment[], index: number): Lookup {
    const segment = segments[index]!;
    const hierarchy = parent.kind === 'hierarchy' ? parent : parent.hierarchy;
    if (hierarchy.slot === 0) {
      const measure = parent.kind === 'member' ? undefined : this.named(this.measures(), segment);
      return measure === undefined ? missing(parent, index) : this.findUnder(measure, segments, index + 1);
    }

    if (segment.kind === 'key') {
      const member = this.findByKey(parent, segment.parts);
      return member ? this.findUnder(member, segments, index + 1) : missing(parent, index, member === undefined);
    }

    const path: string[] = [];
    for (const each of segments.slice(index)) {
      if (each.kind !== 'name') break;
      path.push(each.text);
    }
    const member = this.findByPath(parent, path);
    if (member) {
      this.warnOfNamesakes(member, segments[index + path.length - 1]!);
      return this.findUnder(member, segments, index + path.length);
    }
    if (member === undefined) return missing(parent, index, true);

    const failure = this.deepestOnPath(parent, path, index);
    const all =
      failure.index === index && index > 0 && !failure.isUnknown && this.allMemberCalled(segment.text, parent);
    return all ? this.findUnder(all, segments, index + 1) : failure;
  }

  /** As in Mondrian, a name that siblings share is that of the first. */
  private warnOfNamesakes(member: Member, { span }: Segment): void {
    const { execution } = this;
    // The schema's text is resolved without the role, which may hide the others.
    if (this.isSchemaText && execution.source.accessTo !== undefined) return;
    const count = this.source.namesakesOf?.(member).length ?? 0;
    if (count === 0) return;
    const message =
      `${count + 1} members are named ${member.mondrianName}, and the name stands for the first. ` +
      `Name each by its key, as in ${member.level.uniqueName}.&[key], or give them different names.`;
    execution.warnings.add({ code: 'MDX_NAME_SHARED', message, span: this.isSchemaText ? undefined : span });
  }

  /** `[Store].[All]` is the All member whatever its name, as is its alias, unless a member has that name. */
  private allMemberCalled(name: string, parent: Hierarchy | Level | Member): Member | undefined {
    if (parent.kind === 'member' || (parent.kind === 'level' && !parent.isAll)) return undefined;
    const { allMember, allMemberAlias } = parent.kind === 'level' ? parent.hierarchy : parent;
    const isAlias = allMemberAlias !== undefined && this.match(name, allMemberAlias);
    const isCalled = isAlias || (this.match(name, 'All') && !this.execution.options.namesGrants);
    return allMember && isCalled && this.source.canSee(allMember) ? allMember : undefined;
  }

  private findByKey(parent: Hierarchy | Level | Member, parts: readonly { text: string }[]): Found {
    if (parent.kind === 'member') return this.findChildByKey(parent, parts);
    if (parent.kind === 'level') return this.findByKeyOn(parent, parts);

    // The key is of the lowest level. Analysis Services also writes those of the top level so.
    const lowest = this.findByKeyOn(parent.levels.at(-1)!, parts);
    const top = parent.levels.find(({ isAll }) => !isAll);
    return lowest === null && top !== undefined && !this.isSsas ? this.findByKeyOn(top, parts) : lowest;
  }

  /** Analysis Services writes a path of keys: `[Time].[Year].&[2024].&[Q1]`. */
  private findChildByKey(parent: Member, parts: readonly { text: string }[]): Found {
    if (parts.length !== 1 || parent.isNull || parent.isCalculated) return null;
    const children = this.execution.unknowns.note(this.source.children(parent));
    if (children === undefined) return undefined;
    return this.inAnySpelling([parts[0]!.text], ([written]) => {
      const texts = keyTextsOf(written!);
      return children.find(({ key, level }) => texts.includes(keyName(key, level.keyType))) ?? null;
    });
  }

  private findByKeyOn(level: Level, parts: readonly { text: string }[]): Found {
    // A full key has a part for each level, up to the nearest whose members are unique.
    const { levels } = level.hierarchy;
    const unique = levels.findLast((each) => each.depth <= level.depth && each.uniqueMembers && !each.isAll);
    const fullLength = level.depth - (unique?.depth ?? Number(level.hierarchy.hasAll)) + (unique?.keyWidth ?? 1);
    const hasFixedLength = !level.isAll && !levels.some((each) => each.isParentChild && level.hierarchy.namesByKey);
    if (this.isSsas && hasFixedLength && parts.length !== fullLength) return null;

    for (const keys of keySpellings(parts.map(({ text }) => text))) {
      const found = this.inAnySpelling(keys, (texts) => this.source.findByKey(level, texts));
      if (found !== null) return found;
    }
    return null;
  }

  private findByPath(start: Hierarchy | Level | Member, path: readonly string[]): Found {
    const all = start.kind === 'hierarchy' && path.length === 1 ? start.allMember : undefined;
    if (all !== undefined && this.match(all.name, path[0]!)) return this.source.canSee(all) ? all : null;
    return this.inAnySpelling(path, (texts) => this.source.findByPath(levelOfDate(start, path[0]!) ?? start, texts));
  }

  /** Finds which name of a path that leads nowhere is the wrong one. */
  private deepestOnPath(start: Hierarchy | Level | Member, path: readonly string[], index: number): Missing {
    const prefixes = path.slice(0, -1).map((_, last) => this.findByPath(start, path.slice(0, last + 1)));
    if (prefixes.includes(undefined)) return missing(start, index, true);
    const found = prefixes.findLastIndex((member) => member !== null);
    return missing(prefixes[found] ?? start, index + found + 1);
  }

  /** The hierarchy that is written `[Dimension.Hierarchy]`. */
  private dotted(segment: Segment): Hierarchy | undefined {
    if (segment.kind !== 'name' || !segment.text.includes('.')) return undefined;
    return this.execution.cube.hierarchies.find(
      ({ name, dimension, isNamed }) =>
        (this.isQualified || (isNamed && name === dimension.name)) &&
        this.match(`${dimension.name}.${name}`, segment.text),
    );
  }

  private inAnySpelling(texts: readonly string[], find: (texts: readonly string[]) => Found): Found {
    const { unknowns } = this.execution;
    let found = unknowns.note(find(texts));
    if (found !== null) return found;
    const java = this.isQualified ? javaSpelling(texts) : undefined;
    for (const other of java ? [java, ...laxSpellings(texts)] : laxSpellings(texts)) {
      if (found === null) found = unknowns.note(find(other));
    }
    return found;
  }

  private dimensions(): Dimension[] {
    return this.execution.cube.dimensions.filter((dimension) => this.source.canSee(dimension));
  }

  private measures(): Member[] {
    return this.execution.cube.measures
      .filter(({ definition, member }) => (this.isSchemaText || !definition.isUnlisted) && this.source.canSee(member))
      .map(({ member }) => member);
  }

  /** An exact match wins over one in another case. */
  private named<E extends { readonly name: string }>(elements: readonly E[], segment: Segment): E | undefined {
    if (segment.kind !== 'name') return undefined;
    const { text } = segment;
    return elements.find(({ name }) => name === text) ?? elements.find(({ name }) => this.match(name, text));
  }
}

/** A calendar's days, months and weeks have unique names, so `[Date].[2024-03-15]` needs no path. */
function levelOfDate(start: Hierarchy | Level | Member, name: string): Level | undefined {
  if (start.kind !== 'hierarchy' || !start.isCalendar) return undefined;
  const [, week, day] = /^\d{4}-(W?)\d\d(-\d\d)?$/i.exec(name) ?? [];
  const type = day ? 'days' : week ? 'weeks' : 'months';
  return week === undefined ? undefined : start.levels.find((level) => level.type === type);
}

function missing(parent: CubeElement | undefined, index: number, isUnknown = false): Missing {
  return { kind: 'missing', parent, index, isUnknown };
}
