import { quoteName } from '@cubewright/mdx-parser';
import type * as sdk from '@cubewright/udf-sdk';
import type { LevelDefinition, MemberFormatter, PropertyFormatter } from './definitions.ts';
import { Element } from './element.ts';
import type { Hierarchy } from './hierarchy.ts';
import type { Numbering } from './numbering.ts';

export class Level extends Element implements sdk.Level {
  readonly kind = 'level';
  /** Its place in `cube.levels`. */
  readonly id: number;
  readonly type: sdk.LevelType;
  readonly keyType: sdk.DataType;
  readonly isAll: boolean;
  readonly isParentChild: boolean;
  readonly isRagged: boolean;
  readonly isSigned: boolean;
  readonly uniqueMembers: boolean;
  readonly keyWidth: number;
  readonly properties: readonly sdk.LevelProperty[];
  readonly formatter: MemberFormatter | undefined;
  /** One for each of `properties`. */
  readonly propertyFormatters: readonly (PropertyFormatter | undefined)[];
  readonly memberCode: number;
  readonly standInCode: number;

  constructor(
    definition: LevelDefinition,
    readonly hierarchy: Hierarchy,
    readonly depth: number,
    numbering: Numbering,
  ) {
    const own = quoteName(definition.name);
    super(definition, `${hierarchy.uniqueName}.${own}`, `${hierarchy.mondrianName}.${own}`);
    this.id = numbering.levels++;
    this.type = definition.type ?? 'regular';
    this.keyType = definition.keyType ?? 'string';
    this.isAll = hierarchy.hasAll && depth === 0;
    this.isParentChild = definition.isParentChild ?? false;
    this.isRagged = definition.isRagged ?? false;
    this.isSigned = definition.isSigned ?? false;
    this.uniqueMembers = definition.uniqueMembers ?? false;
    this.keyWidth = definition.keyWidth ?? 1;
    this.properties = (definition.properties ?? []).map(({ name, caption, description, type }) => ({
      name,
      caption: caption ?? name,
      description,
      type: type ?? 'string',
    }));
    this.formatter = definition.formatter;
    this.propertyFormatters = (definition.properties ?? []).map(({ formatter }) => formatter);
    this.memberCode = numbering.codes++;
    this.standInCode = numbering.codes++;
  }

  get valueType(): sdk.Level['valueType'] {
    // The days of a week that is not a calendar's may be only numbers, or the names of weekdays.
    const isDated = this.type === 'days' && (this.hierarchy.isCalendar || this.above?.type !== 'weeks');
    return isDated || this.keyType === 'date' || this.keyType === 'timestamp' ? 'date' : undefined;
  }

  get above(): Level | undefined {
    return this.hierarchy.levels[this.depth - 1];
  }

  get below(): Level | undefined {
    return this.hierarchy.levels[this.depth + 1];
  }
}
