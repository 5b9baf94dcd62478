export {
  type ClickhouseClientOptions,
  type ClickhouseOptions,
  type ClickhouseUrlOptions,
  clickhouse,
  clickhouseDialect,
} from '@cubewright/dialects/clickhouse';
