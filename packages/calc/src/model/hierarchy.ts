import { type Identifier, quoteName } from '@cubewright/mdx-parser';
import type * as sdk from '@cubewright/udf-sdk';
import type { HierarchyDefinition, Naming } from './definitions.ts';
import type { Dimension } from './dimension.ts';
import { Element } from './element.ts';
import { NULL_NAME } from './key-text.ts';
import { Level } from './level.ts';
import { Member } from './member.ts';
import type { Numbering } from './numbering.ts';

export class Hierarchy extends Element implements sdk.Hierarchy {
  readonly kind = 'hierarchy';
  /** Its place in the cube and in every context. Measures is 0. */
  readonly slot: number;
  readonly hasAll: boolean;
  readonly levels: readonly Level[];
  readonly allMember: Member | undefined;
  /** Another name that finds the All member. */
  readonly allMemberAlias: string | undefined;
  readonly nullMember: Member;
  readonly declaredDefault: Identifier | undefined;
  /** Whether every child is exactly one level below its parent: it is neither ragged nor parent-child. */
  readonly isRegular: boolean;
  /** Whether any of its levels is. */
  readonly isSigned: boolean;
  readonly isCalendar: boolean;
  /** Without its dimension's: `Weekly` of `[Time.Weekly]`. */
  readonly ownName: string;
  /** Whether it was given a name, and does not just take its dimension's. */
  readonly isNamed: boolean;
  /** Another name that finds it after its dimension's. */
  readonly alias: string | undefined;
  /** Whether the unique names of its members are made of keys. */
  readonly namesByKey: boolean;

  constructor(
    definition: HierarchyDefinition,
    readonly dimension: Dimension,
    numbering: Numbering,
    naming: Naming,
  ) {
    const { nullMemberName = NULL_NAME } = naming;
    const { name, mondrianName } = namesOf(definition.name, dimension, naming);
    const ownName = definition.name || dimension.name;
    const namesByKey = naming.namesByKey === true && dimension.type !== 'measures';
    const caption = definition.caption ?? definition.name ?? dimension.caption;
    const uniqueName = namesByKey ? `${dimension.uniqueName}.${quoteName(ownName)}` : mondrianName;
    super({ ...definition, name, caption }, uniqueName, mondrianName);
    this.ownName = ownName;
    this.isNamed = Boolean(definition.name);
    this.alias = definition.alias;
    this.namesByKey = namesByKey;
    this.slot = numbering.hierarchies++;
    this.hasAll = definition.hasAll;
    this.isCalendar = definition.isCalendar ?? false;
    this.declaredDefault = definition.defaultMember;

    const allLevel = definition.hasAll ? [{ name: definition.allLevelName ?? '(All)', uniqueMembers: true }] : [];
    this.levels = [...allLevel, ...definition.levels].map((level, depth) => new Level(level, this, depth, numbering));
    this.isRegular = !this.levels.some((level) => level.isRagged || level.isParentChild);
    this.isSigned = this.levels.some((level) => level.isSigned);

    const top = this.levels[0]!;
    // Without an All level, the null member has one of its own, which is not among the levels and has no members.
    const nullLevel = definition.hasAll ? top : new Level({ name: '(All)' }, this, 0, { ...numbering, levels: top.id });
    this.nullMember = new Member({ nature: 'null', level: nullLevel, name: nullMemberName, code: numbering.codes++ });
    if (definition.hasAll) {
      const usual = `All ${name}s`;
      const allName = definition.allMemberName ?? definition.defaultAllMemberName ?? usual;
      if (definition.allMemberName === undefined) this.allMemberAlias = usual;
      const labels = { name: allName, caption: definition.allMemberCaption };
      this.allMember = new Member({ nature: 'all', level: top, key: 0, ...labels });
    }
  }
}

function namesOf(
  own: string | undefined,
  dimension: Dimension,
  { ssasNaming, qualifiesHierarchies }: Naming,
): Pick<Element, 'name' | 'mondrianName'> {
  if (!own) return dimension;
  if (ssasNaming) {
    const isShort = own === dimension.name && !qualifiesHierarchies;
    const mondrianName = isShort ? dimension.uniqueName : `${dimension.uniqueName}.${quoteName(own)}`;
    return { name: own, mondrianName };
  }
  const name = own === dimension.name ? own : `${dimension.name}.${own}`;
  return { name, mondrianName: quoteName(name) };
}
