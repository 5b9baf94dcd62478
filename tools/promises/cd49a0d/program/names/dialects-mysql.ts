export {
  type MysqlPoolOptions,
  type MysqlUrlOptions,
  mariadbDialect,
  mysql,
  mysqlDialect,
} from '@cubewright/dialects/mysql';
