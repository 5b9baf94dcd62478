import { quoteName } from '@cubewright/mdx-parser';
import type * as sdk from '@cubewright/udf-sdk';
import type { DimensionDefinition, Naming } from './definitions.ts';
import { Element } from './element.ts';
import { Hierarchy } from './hierarchy.ts';
import type { Numbering } from './numbering.ts';

export class Dimension extends Element implements sdk.Dimension {
  readonly kind = 'dimension';
  readonly type: sdk.Dimension['type'];
  readonly hierarchies: readonly Hierarchy[];

  constructor(definition: DimensionDefinition, numbering: Numbering, naming: Naming) {
    super(definition, quoteName(definition.name));
    const isMeasures = numbering.hierarchies === 0;
    this.type = isMeasures ? 'measures' : definition.isTime ? 'time' : 'standard';
    this.hierarchies = definition.hierarchies.map((hierarchy) => new Hierarchy(hierarchy, this, numbering, naming));
  }
}
