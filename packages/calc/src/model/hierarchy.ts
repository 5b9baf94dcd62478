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
  readonly nullMember: Member;
  readonly declaredDefault: Identifier | undefined;
  /** Whether every child is exactly one level below its parent: it is neither ragged nor parent-child. */
  readonly isRegular: boolean;
  readonly isCalendar: boolean;

  constructor(
    definition: HierarchyDefinition,
    readonly dimension: Dimension,
    numbering: Numbering,
    naming: Naming,
  ) {
    const { nullMemberName = NULL_NAME } = naming;
    const { name, uniqueName } = namesOf(definition.name, dimension, naming);
    super({ ...definition, name, caption: definition.caption ?? definition.name ?? dimension.caption }, uniqueName);
    this.slot = numbering.hierarchies++;
    this.hasAll = definition.hasAll;
    this.isCalendar = definition.isCalendar ?? false;
    this.declaredDefault = definition.defaultMember;

    const allLevel = definition.hasAll ? [{ name: definition.allLevelName ?? '(All)', uniqueMembers: true }] : [];
    this.levels = [...allLevel, ...definition.levels].map((level, depth) => new Level(level, this, depth, numbering));
    this.isRegular = !this.levels.some((level) => level.isRagged || level.isParentChild);

    const top = this.levels[0]!;
    // Without an All level, the null member has one of its own, which is not among the levels and has no members.
    const nullLevel = definition.hasAll ? top : new Level({ name: '(All)' }, this, 0, { ...numbering, levels: top.id });
    this.nullMember = new Member({ nature: 'null', level: nullLevel, name: nullMemberName, code: numbering.codes++ });
    if (definition.hasAll) {
      const allName = definition.allMemberName ?? `All ${name}s`;
      const caption = definition.allMemberCaption;
      this.allMember = new Member({ nature: 'all', level: top, key: 0, name: allName, caption });
    }
  }
}

function namesOf(
  own: string | undefined,
  dimension: Dimension,
  { ssasNaming, qualifiesHierarchies }: Naming,
): Pick<Element, 'name' | 'uniqueName'> {
  if (!own) return dimension;
  if (ssasNaming) {
    const isShort = own === dimension.name && !qualifiesHierarchies;
    const uniqueName = isShort ? dimension.uniqueName : `${dimension.uniqueName}.${quoteName(own)}`;
    return { name: own, uniqueName };
  }
  const name = own === dimension.name ? own : `${dimension.name}.${own}`;
  return { name, uniqueName: quoteName(name) };
}
