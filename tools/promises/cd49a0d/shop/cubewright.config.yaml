version: 1
defaultCatalog: Shop
databases:
  shop: { url: "duckdb:shop.duckdb", maxConnections: 2 }
catalogs:
  Shop: { schema: shop.xml, database: shop, settings: { useAggregates: true } }
  Yaml: { schema: shop.yaml, database: shop, locale: en-GB }
plugins:
  - ../program/plugin.ts
settings:
  queryTimeout: ${QUERY_TIMEOUT:-60}
users:
  france:
    passwordHash: "scrypt:15:8:3:0uXdRfM7ZPvrHWlrEiKxgg:67UXhBv5SS40Tk-A3PPuT6r1GegsLnqHAbnIvUeYk9E"
    catalogs:
      Shop: { roles: [France] }
  operator:
    passwordHash: "scrypt:15:8:3:0uXdRfM7ZPvrHWlrEiKxgg:67UXhBv5SS40Tk-A3PPuT6r1GegsLnqHAbnIvUeYk9E"
    permissions: [flush, metrics, refresh, sql]
