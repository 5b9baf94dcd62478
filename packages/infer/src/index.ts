export type { DataFileColumnType, DataFileConfig, DateOrder, RowLabel } from './basics/data-file-config.ts';
export { InferError, type InferErrorCode } from './basics/infer-error.ts';
export type { Wording } from './basics/wording.ts';
export type { DataFiles, DataFilesOptions, TableOrigin } from './files/data-files.ts';
export { type InferredSchema, inferSchema } from './infer-schema.ts';
export { openDataFiles } from './open-data-files.ts';
export type { InferOptions } from './survey/infer-options.ts';
