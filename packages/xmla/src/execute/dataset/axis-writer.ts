import { type Identifier, quoteName } from '@cubewright/mdx-parser';
import type { Axis, CellValue, Cube, Hierarchy, Member } from '@cubewright/rolap';
import { levelNumber } from '../../level-number.ts';
import { typedElement, valueText } from '../../response/values.ts';
import { encodeName, escapeText } from '../../xml/escape.ts';
import { type ListedProperty, propertiesFor } from '../member-properties.ts';
import { type Declared, typeAttribute } from './dataset-schema.ts';
import { propertyType } from './property-type.ts';

/** What DisplayInfo is made from. */
export const DISPLAY_PROPERTIES = ['CHILDREN_CARDINALITY', 'PARENT_UNIQUE_NAME'];

const MOST_CHILDREN = 0xffff;
const DRILLED_DOWN = 0x10000;
const SAME_PARENT_AS_PREVIOUS = 0x20000;

/** The elements that every member starts with, in the order that Excel needs. */
export const STANDARD_ELEMENTS = [
  { tag: 'UName', name: 'MEMBER_UNIQUE_NAME', type: 'string' },
  { tag: 'Caption', name: 'MEMBER_CAPTION', type: 'string' },
  { tag: 'LName', name: 'LEVEL_UNIQUE_NAME', type: 'string' },
  { tag: 'LNum', name: 'LEVEL_NUMBER', type: 'int' },
  { tag: 'DisplayInfo', name: 'DISPLAY_INFO', type: 'unsignedInt' },
];

interface Property extends ListedProperty, Declared {
  readonly fullName: string;
}

/** What is written of one hierarchy. */
interface Layout {
  readonly hierarchy: Hierarchy;
  readonly properties: readonly Property[];
  /** By depth. */
  readonly levelNumbers: readonly number[];
}

/** A member's XML on either side of its DisplayInfo, the only part that depends on its position. */
interface WrittenMember {
  readonly before: string;
  readonly after: string;
  readonly uniqueName: string;
  readonly parentName: CellValue;
  readonly childCount: number;
}

export interface AxisWriterOptions {
  readonly name: string;
  readonly axis: Axis;
  /** Its DIMENSION PROPERTIES. */
  readonly listed: readonly Identifier[];
  readonly cube: Cube;
}

export class AxisWriter {
  private readonly layouts: readonly Layout[];
  private readonly written = new Map<Member, WrittenMember>();

  constructor(private readonly options: AxisWriterOptions) {
    const { axis, listed, cube } = options;
    this.layouts = axis.hierarchies.map((hierarchy) => ({
      hierarchy,
      properties: tagged(hierarchy, propertiesFor(hierarchy, listed)),
      levelNumbers: hierarchy.levels.map((level) => levelNumber(cube, level)),
    }));
  }

  info(): string {
    const hierarchies = this.layouts.map(({ hierarchy, properties }) => {
      const name = escapeText(hierarchy.uniqueName);
      const declared = [
        ...STANDARD_ELEMENTS.map((each) => `<${each.tag} name="${name}.[${each.name}]" type="xsd:${each.type}"/>`),
        ...properties.map(
          ({ tag, fullName, type }) => `<${tag} name="${escapeText(fullName)}"${typeAttribute(type)}/>`,
        ),
      ];
      return `<HierarchyInfo name="${name}">${declared.join('')}</HierarchyInfo>`;
    });
    return `<AxisInfo name="${this.options.name}">${hierarchies.join('')}</AxisInfo>`;
  }

  *tuples(): Generator<string> {
    const { tuples } = this.options.axis;
    const writtenAt = (position: number): WrittenMember[] | undefined =>
      tuples[position]?.map((member, index) => this.written.get(member) ?? this.write(member, this.layouts[index]!));

    yield `<Axis name="${this.options.name}"><Tuples>`;
    let previous: WrittenMember[] | undefined;
    for (let position = 0, current = writtenAt(0); current !== undefined; position++) {
      const next = writtenAt(position + 1);
      let xml = '<Tuple>';
      for (const [index, member] of current.entries()) {
        xml += member.before + displayInfo(member, previous?.[index], next?.[index]) + member.after;
      }
      yield `${xml}</Tuple>`;
      previous = current;
      current = next;
    }
    yield '</Tuples></Axis>';
  }

  private write(member: Member, { hierarchy, properties, levelNumbers }: Layout): WrittenMember {
    const { axis } = this.options;
    const { uniqueName, level } = member;
    const before =
      `<Member Hierarchy="${escapeText(hierarchy.uniqueName)}"><UName>${escapeText(uniqueName)}</UName>` +
      `<Caption>${escapeText(member.caption)}</Caption>` +
      `<LName>${escapeText(level.uniqueName)}</LName><LNum>${levelNumbers[level.depth]}</LNum><DisplayInfo>`;

    let after = '</DisplayInfo>';
    for (const { tag, name, type, level: only } of properties) {
      const value = only === undefined || only === level ? this.valueOf(member, name, levelNumbers) : null;
      if (value === null) continue;
      if (type !== undefined) after += `<${tag}>${valueText(value)}</${tag}>`;
      else after += typedElement(tag, value, level.keyType === 'integer' && value === member.key);
    }

    const parentName = axis.property(member, 'PARENT_UNIQUE_NAME');
    const childCount = Math.min(Number(axis.property(member, 'CHILDREN_CARDINALITY')), MOST_CHILDREN);
    const written = { before, after: `${after}</Member>`, uniqueName, parentName, childCount };
    this.written.set(member, written);
    return written;
  }

  private valueOf(member: Member, name: string, levelNumbers: readonly number[]): CellValue {
    const value = this.options.axis.property(member, name);
    const isDepth = typeof value === 'number' && /^(LEVEL_NUMBER|PARENT_LEVEL)$/i.test(name);
    return isDepth ? (levelNumbers[value] ?? value) : value;
  }
}

function displayInfo(member: WrittenMember, previous?: WrittenMember, next?: WrittenMember): number {
  const isDrilledDown = next?.parentName === member.uniqueName;
  const hasSameParent = member.parentName !== null && previous?.parentName === member.parentName;
  return member.childCount + (isDrilledDown ? DRILLED_DOWN : 0) + (hasSameParent ? SAME_PARENT_AS_PREVIOUS : 0);
}

/** A property's element has its own name, or its full name where that is taken, as when two levels share one. */
function tagged(hierarchy: Hierarchy, properties: readonly ListedProperty[]): Property[] {
  const taken = new Set(STANDARD_ELEMENTS.map(({ tag }) => tag));
  return properties.map((property) => {
    const fullName = `${(property.level ?? hierarchy).uniqueName}.${quoteName(property.name)}`;
    const short = encodeName(property.name);
    const tag = taken.has(short) ? encodeName(fullName) : short;
    taken.add(tag);
    return { ...property, tag, fullName, type: propertyType(hierarchy, property) };
  });
}
