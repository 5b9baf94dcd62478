import type * as sdk from '@cubewright/udf-sdk';
import type { ElementDefinition } from './definitions.ts';

export const NO_ANNOTATIONS: Readonly<Record<string, string>> = Object.freeze({});

export abstract class Element implements sdk.Element {
  readonly name: string;
  readonly caption: string;
  readonly description: string | undefined;
  readonly visible: boolean;
  readonly annotations: Readonly<Record<string, string>>;

  constructor(
    definition: ElementDefinition,
    readonly uniqueName: string,
    /** Its unique name as the schema's formulas, roles and plug-ins know it, whatever the `compatibility`. */
    readonly mondrianName: string = uniqueName,
  ) {
    this.name = definition.name;
    this.caption = definition.caption ?? definition.name;
    this.description = definition.description;
    this.visible = definition.visible ?? true;
    this.annotations = definition.annotations ?? NO_ANNOTATIONS;
  }

  /** Elements refer to each other in circles, which JSON cannot hold. */
  toJSON(): string {
    return this.uniqueName;
  }
}
