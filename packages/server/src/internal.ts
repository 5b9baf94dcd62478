// For the `cubewright` command, which reads its catalogs in its own way. It is not public API: any release may change it.

export { serveMcpOnStdio } from './mcp/serve-on-stdio.ts';
export type { CatalogSource } from './plan/catalog-source.ts';
export type { Setup } from './plan/plan.ts';
export { startServer } from './start-server.ts';
