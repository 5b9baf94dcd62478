export { type SqliteHandleOptions, type SqliteUrlOptions, sqlite, sqliteDialect } from '@cubewright/dialects/sqlite';
