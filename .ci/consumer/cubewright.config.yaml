plugins:
  - cubewright-plugin-trends
catalogs:
  Shop:
    schema: schema.xml
    database: duckdb:sales.csv
