export type { DataFileColumnType, DataFileConfig, DateOrder } from '@cubewright/infer';
export {
  type Authenticate,
  type CacheConfig,
  type CatalogConfig,
  type Config,
  type DatabaseConfig,
  type DataFilesConfig,
  defineConfig,
  type Identity,
  type LogLevel,
  type Permission,
  type PluginConfig,
  type Rights,
  type ServerConfig,
  type UserConfig,
} from './config/config.ts';
