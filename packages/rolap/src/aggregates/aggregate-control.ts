/** An aggregate table as one cube sees it. */
export interface AggregateTableInfo {
  readonly cube: string;
  readonly table: string;
  /** Whether the schema declares it, the recognition rules match it, or Cubewright built it. */
  readonly origin: 'declared' | 'rules' | 'built';
  readonly isOnline: boolean;
  /** An estimate. Absent with a `problem`. */
  readonly rows?: number;
  /** Its columns that mean nothing to the cube. */
  readonly unknownColumns: readonly string[];
  /** Why the cube can never read it. */
  readonly problem?: string;
}

/** The aggregate tables of a running engine. */
export interface AggregateControl {
  /** Looks through the database now, whether or not `useAggregates` is set. It is not screened by any role. */
  list(options?: { readonly signal?: AbortSignal | undefined }): Promise<AggregateTableInfo[]>;
  /** No statement that starts from now on reads the table. Cells that came from it stay cached until a flush. */
  takeOffline(table: string): void;
  /** Lets a table be read again. All tables are recognised and checked afresh, so it may be new or changed. */
  bringOnline(table: string): void;
}
