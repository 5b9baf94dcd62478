import { quoteName } from '@cubewright/mdx-parser';
import type * as sdk from '@cubewright/udf-sdk';
import { FormatShelf } from '../format/format-shelf.ts';
import type { CubeDefinition, DimensionDefinition } from './definitions.ts';
import { Dimension } from './dimension.ts';
import { Element } from './element.ts';
import type { Hierarchy } from './hierarchy.ts';
import type { Level } from './level.ts';
import { Measure } from './measure.ts';
import { Numbering } from './numbering.ts';

/** A whole cube, before any role is applied. It is immutable, and shared by all queries. */
export class Cube extends Element implements sdk.Cube {
  readonly kind = 'cube';
  /** Measures, then one for each of the definition's dimensions. */
  readonly dimensions: readonly Dimension[];
  /** Indexed by slot. */
  readonly hierarchies: readonly Hierarchy[];
  /** Indexed by id. */
  readonly levels: readonly Level[];
  readonly measuresHierarchy: Hierarchy;
  /** The stored measures, in the order of the definition. */
  readonly measures: readonly Measure[];
  /** Whether any of its measures does. */
  readonly ignoresUnrelated: boolean;
  /** The first member code that is free for a statement's own members. */
  readonly firstFreeCode: number;
  readonly formats = new FormatShelf();

  constructor(readonly definition: CubeDefinition) {
    super(definition, quoteName(definition.name));
    const numbering = new Numbering();
    const measuresDimension: DimensionDefinition = {
      name: 'Measures',
      caption: definition.measuresCaption,
      hierarchies: [{ hasAll: false, levels: [{ name: 'MeasuresLevel', uniqueMembers: true }] }],
    };
    this.dimensions = [measuresDimension, ...definition.dimensions].map(
      (dimension) => new Dimension(dimension, numbering, definition),
    );
    this.hierarchies = this.dimensions.flatMap((dimension) => dimension.hierarchies);
    this.levels = this.hierarchies.flatMap((hierarchy) => hierarchy.levels);
    this.measuresHierarchy = this.hierarchies[0]!;
    this.measures = definition.measures.map(
      (measure, index) => new Measure(measure, index, this.levels[0]!, numbering),
    );
    this.ignoresUnrelated = this.measures.some((measure) => measure.ignoresUnrelated);
    this.firstFreeCode = numbering.codes;
  }
}
