name: Shop
dimensions:
  - name: Store
    hierarchies:
      - allMemberName: All Stores
        primaryKey: id
        relation: store
        levels:
          - name: Country
            column: country
            uniqueMembers: true
          - name: City
            column: city
            properties:
              - name: Floor
                column: floor_area
                type: Integer
cubes:
  - name: Sales
    relation: sale
    dimensions:
      - kind: usage
        name: Store
        foreignKey: store_id
        source: Store
      - name: Time
        type: TimeDimension
        hierarchies:
          - levels:
              - name: Year
                column: year_number
                type: Integer
                uniqueMembers: true
                levelType: TimeYears
              - name: Month
                column: month_number
                type: Integer
                levelType: TimeMonths
    measures:
      - name: Units
        column: units
        aggregator: sum
        formatString: "#,##0"
      - name: Revenue
        column: revenue
        aggregator: sum
        formatString: $#,##0.00
      - name: Buyers
        column: buyer
        aggregator: distinct-count
    calculatedMembers:
      - name: Price
        dimension: Measures
        formula: "[Measures].[Revenue] / [Measures].[Units]"
        properties:
          - name: FORMAT_STRING
            value: "0.00"
    namedSets:
      - name: Best
        formula: TopCount([Store].[City].Members, 2, [Measures].[Revenue])
roles:
  - name: France
    schemaGrants:
      - access: none
        cubeGrants:
          - cube: Sales
            access: all
            hierarchyGrants:
              - hierarchy: "[Store]"
                access: custom
                rollupPolicy: partial
                memberGrants:
                  - member: "[Store].[France]"
                    access: all
