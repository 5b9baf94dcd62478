export type * from './api/types.ts';
export { createWorkbenchHandler } from './create-workbench-handler.ts';
export type { CatalogStatus, SavedViewsOptions, WorkbenchOptions, WorkbenchUser } from './options.ts';
