// A contributed dialect that declares nothing beyond standard SQL, over DuckDB's own driver.
import type { Database } from '@cubewright/dialects';
import {
  createDatabase,
  type Driver,
  type DriverColumn,
  defineDialect,
  rowBatch,
} from '@cubewright/dialects/authoring';
import { DuckDBInstance, type DuckDBValue } from '@duckdb/node-api';

function typeOf(nativeType: string): DriverColumn['type'] {
  if (nativeType.includes('INT')) return 'integer';
  if (nativeType.startsWith('DECIMAL')) return 'decimal';
  return nativeType === 'DOUBLE' ? 'float' : 'text';
}

export async function openPlain(path: string): Promise<Database> {
  const instance = await DuckDBInstance.create(path, { access_mode: 'READ_ONLY' });
  const driver: Driver = {
    async connect() {
      const connection = await instance.connect();
      return {
        async *run({ sql, parameters }) {
          const reader = await connection.runAndReadAll(sql, parameters as DuckDBValue[]);
          const columns = reader.columnNames().map((name, index): DriverColumn => {
            const nativeType = String(reader.columnType(index));
            return { name, nativeType, type: typeOf(nativeType) };
          });
          yield rowBatch(columns, reader.getRowsJson());
        },
        close: async () => connection.closeSync(),
      };
    },
  };
  return createDatabase({ dialect: defineDialect({ name: 'plain' }), driver, maxConnections: 1 });
}
