export type { DataFileColumnType, DataFileConfig, DateOrder } from '@cubewright/infer';
export type {
  Authenticate,
  BearerConfig,
  CacheConfig,
  Grant,
  Identity,
  LogLevel,
  OidcConfig,
  Permission,
  Rights,
  ServerConfig,
  UserConfig,
} from '@cubewright/server';
export {
  type CatalogConfig,
  type Config,
  type DatabaseConfig,
  type DataFilesConfig,
  defineConfig,
  type PluginConfig,
} from './config/config.ts';
