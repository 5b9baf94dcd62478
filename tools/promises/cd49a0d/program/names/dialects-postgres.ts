export {
  type PostgresPoolOptions,
  type PostgresUrlOptions,
  postgres,
  postgresDialect,
} from '@cubewright/dialects/postgres';
