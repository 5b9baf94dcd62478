export type { LogLevel } from './basics/log-levels.ts';
export { hashPassword } from './basics/password.ts';
export type { CatalogOptions, LocalCopyConfig } from './catalogs/catalog-options.ts';
export { createHandler, type Handler, type HandlerOptions } from './create-handler.ts';
export { createServer, type ServerOptions } from './create-server.ts';
export type { Permission, Rights } from './plan/rights.ts';
export type { Server } from './plan/server.ts';
export type { Authenticate, CacheConfig, Identity, ServerConfig, UserConfig } from './plan/server-config.ts';
export type { BearerConfig, Grant, OidcConfig } from './plan/sign-in-config.ts';
