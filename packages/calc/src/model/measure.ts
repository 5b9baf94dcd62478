import { type AggregatorRule, ruleOf } from './aggregators.ts';
import type { MeasureDefinition } from './definitions.ts';
import type { Hierarchy } from './hierarchy.ts';
import type { Level } from './level.ts';
import { Member } from './member.ts';
import type { Numbering } from './numbering.ts';

/** A measure whose cells come from the data source. */
export class Measure {
  readonly member: Member;
  readonly aggregator: string;
  /** What its aggregator does. Decide by this, never by the name. */
  readonly rule: AggregatorRule;
  /** Some dimensions are unrelated to it, and their members count as All. */
  readonly ignoresUnrelated: boolean;

  constructor(
    readonly definition: MeasureDefinition,
    /** Its place in `cube.measures`. */
    readonly index: number,
    level: Level,
    numbering: Numbering,
  ) {
    const { name, caption, description, visible, annotations } = definition;
    this.aggregator = definition.aggregator;
    this.rule = withRepeats(ruleOf(definition), definition);
    this.ignoresUnrelated =
      definition.ignoresUnrelatedDimensions === true && Boolean(definition.unrelatedDimensions?.length);
    this.member = new Member({
      nature: 'measure',
      level,
      key: name,
      caption,
      orderKey: memberOrdinal(definition) ?? index,
      id: index,
      code: numbering.codes++,
      detail: { measure: this, description, visible, annotations },
    });
  }

  /** Whether its facts join the hierarchy. Only in a virtual cube may they not. */
  joins(hierarchy: Hierarchy): boolean {
    return !this.definition.unrelatedDimensions?.includes(hierarchy.dimension.name);
  }
}

function withRepeats(rule: AggregatorRule, { manyToManyDimensions: names = [] }: MeasureDefinition): AggregatorRule {
  return names.length === 0 ? rule : { ...rule, repeatsAlong: ({ dimension }) => names.includes(dimension.name) };
}

/** The place among the measures that a definition asks for. */
export function memberOrdinal({ properties }: Pick<MeasureDefinition, 'properties'>): number | undefined {
  const declared = properties?.MEMBER_ORDINAL;
  const ordinal = declared?.kind === 'number' || declared?.kind === 'string' ? Number(declared.value) : Number.NaN;
  return Number.isNaN(ordinal) ? undefined : ordinal;
}
