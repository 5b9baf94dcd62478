export { type OraclePoolOptions, type OracleUrlOptions, oracle, oracleDialect } from '@cubewright/dialects/oracle';
