import type { CellValue, DataType, LevelType } from '@cubewright/udf-sdk';
import type { Aggregator, ElementDefinition } from '../model/definitions.ts';

export type MemoryRow = Readonly<Record<string, CellValue | undefined>>;

/** A cube over an array of records. Each record is a fact, and holds the key of every level. */
export interface MemoryCubeDefinition extends ElementDefinition {
  readonly rows: readonly MemoryRow[];
  readonly dimensions: readonly MemoryDimension[];
  readonly measures: readonly MemoryMeasure[];
}

/** A dimension of one hierarchy. */
export interface MemoryDimension extends ElementDefinition {
  readonly isTime?: boolean;
  /** True unless given. */
  readonly hasAll?: boolean;
  readonly allMemberName?: string;
  readonly levels: readonly MemoryLevel[];
  /** Records that give members which have no facts, or the names and properties of those that have. */
  readonly rows?: readonly MemoryRow[];
}

export interface MemoryLevel extends ElementDefinition {
  readonly column: string;
  readonly nameColumn?: string;
  readonly ordinalColumn?: string;
  readonly type?: LevelType;
  readonly keyType?: DataType;
  readonly properties?: readonly MemoryProperty[];
}

export interface MemoryProperty extends Pick<ElementDefinition, 'name' | 'caption' | 'description'> {
  readonly column: string;
  readonly type?: DataType;
}

export interface MemoryMeasure extends ElementDefinition {
  readonly column: string;
  readonly aggregator: Aggregator;
  readonly formatString?: string;
}
