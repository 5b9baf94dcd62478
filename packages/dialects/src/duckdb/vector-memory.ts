import type * as DuckDB from '@duckdb/node-api';

type VectorParts = ConstructorParameters<typeof DuckDB.DuckDBBlobVector>;
type Validity = VectorParts[1];

/** What a vector of the driver holds without declaring it. The bytes have the layout of DuckDB's C interface. */
export interface VectorMemory {
  readonly dataView: DataView;
  readonly validity: Validity;
  readonly vector: VectorParts[2];
  /** Whether a row is not NULL. Absent if none is. */
  readonly isValid: ((row: number) => boolean) | undefined;
}

interface Undeclared extends Partial<Omit<VectorMemory, 'isValid'>> {
  /** In place of `dataView`, for the types that have a typed array. */
  readonly items?: unknown;
}

/** Undefined should a later version of the driver keep its memory elsewhere. */
export function memoryOf(declared: DuckDB.DuckDBVector): VectorMemory | undefined {
  const { dataView, items, validity, vector } = declared as unknown as Undeclared;
  const view = dataView ?? items;
  if (!ArrayBuffer.isView(view) || view.byteOffset % 4 !== 0 || vector === undefined) return undefined;
  if (typeof validity?.itemValid !== 'function') return undefined;
  const isValid = validityTest(validity);
  return { dataView: new DataView(view.buffer, view.byteOffset, view.byteLength), validity, vector, isValid };
}

/** The driver's own test makes several BigInts for each row. */
function validityTest(validity: Validity): VectorMemory['isValid'] {
  const { data, offset } = validity as unknown as { readonly data?: unknown; readonly offset?: unknown };
  if (data === null) return undefined;
  if (!(data instanceof BigUint64Array) || offset !== 0) return (row) => validity.itemValid(row);
  const bits = new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  return bits.every((byte) => byte === 0xff) ? undefined : (row) => ((bits[row >>> 3]! >>> (row & 7)) & 1) === 1;
}
