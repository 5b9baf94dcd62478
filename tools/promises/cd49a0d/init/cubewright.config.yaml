version: 1
catalogs:
  sales:
    schema: sales.xml
    database:
      files:
        sales:
          path: sales.csv
          decimal: ","
          dates: dmy
          columns:
            Order Date: date
            Country: text
            City: text
            Product: text
            Units: number
            Revenue: number
