import type { CellValue } from '@cubewright/udf-sdk';
import type {
  DimensionDefinition,
  ElementDefinition,
  HierarchyDefinition,
  LevelDefinition,
  MeasureDefinition,
  PropertyDefinition,
} from '../model/definitions.ts';

export type MemoryRow = Readonly<Record<string, CellValue | undefined>>;

/** A cube over an array of records. Each record is a fact, and holds the key of every level. */
export interface MemoryCubeDefinition extends ElementDefinition {
  readonly rows: readonly MemoryRow[];
  readonly dimensions: readonly MemoryDimension[];
  readonly measures: readonly MemoryMeasure[];
}

/** A dimension of one hierarchy. */
export interface MemoryDimension extends Omit<DimensionDefinition, 'hierarchies'> {
  /** True unless given. */
  readonly hasAll?: HierarchyDefinition['hasAll'];
  readonly allMemberName?: string;
  readonly levels: readonly MemoryLevel[];
  /** Records that give members which have no facts, or the names and properties of those that have. */
  readonly rows?: readonly MemoryRow[];
}

export interface MemoryLevel extends Omit<LevelDefinition, 'isParentChild' | 'isRagged' | 'uniqueMembers'> {
  readonly column: string;
  readonly nameColumn?: string;
  readonly ordinalColumn?: string;
  readonly properties?: readonly (PropertyDefinition & { readonly column: string })[];
}

export interface MemoryMeasure extends ElementDefinition, Pick<MeasureDefinition, 'aggregator' | 'formatString'> {
  readonly column: string;
}
