import type {
  CalculatedMemberDefinition,
  ElementDefinition,
  NamedSetDefinition,
  ParameterDefinition,
} from '@cubewright/calc/internal';
import type { Dimension } from './dimension.ts';
import type { Measure } from './measure-group.ts';
import type { Role } from './role.ts';
import type { Place } from './table.ts';

export interface Model {
  readonly name: string;
  readonly description: string | undefined;
  readonly measuresCaption: string | undefined;
  /** The first cube that has a measure of a group owns that group, and has all its measures. */
  readonly cubes: readonly Cube[];
  /** The names of the cubes that are switched off. A role may still name them. */
  readonly disabledCubes: readonly string[];
  /** Those that every cube is offered. */
  readonly namedSets: readonly NamedSetDefinition[];
  readonly parameters: readonly ParameterDefinition[];
  readonly roles: readonly Role[];
  readonly defaultRole: string | undefined;
  /** Whether names are Mondrian 4's, in which every hierarchy is `[Dimension].[Hierarchy]`. */
  readonly qualifiesHierarchies: boolean;
  /** Whether a grant on one hierarchy closes the others of its dimension, unless they have grants too. */
  readonly grantsCloseDimensions: boolean;
}

/** Some dimensions, and measures from one or more groups. */
export interface Cube extends ElementDefinition {
  readonly dimensions: readonly Dimension[];
  readonly measures: readonly Measure[];
  readonly defaultMeasure: string | undefined;
  readonly calculatedMembers: readonly CalculatedMemberDefinition[];
  readonly namedSets: readonly NamedSetDefinition[];
  readonly place: Place;
  /** The schema does not declare it. */
  readonly isImplied?: boolean;
}
