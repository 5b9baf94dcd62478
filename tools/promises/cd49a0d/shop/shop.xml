<Schema name="Shop">
  <Dimension name="Store">
    <Hierarchy hasAll="true" allMemberName="All Stores" primaryKey="id">
      <Table name="store"/>
      <Level name="Country" column="country" uniqueMembers="true"/>
      <Level name="City" column="city">
        <Property name="Floor" column="floor_area" type="Integer"/>
      </Level>
    </Hierarchy>
  </Dimension>
  <Cube name="Sales">
    <Table name="sale"/>
    <DimensionUsage name="Store" source="Store" foreignKey="store_id"/>
    <Dimension name="Time" type="TimeDimension">
      <Hierarchy hasAll="true">
        <Level name="Year" column="year_number" type="Integer" levelType="TimeYears" uniqueMembers="true"/>
        <Level name="Month" column="month_number" type="Integer" levelType="TimeMonths"/>
      </Hierarchy>
    </Dimension>
    <Measure name="Units" column="units" aggregator="sum" formatString="#,##0"/>
    <Measure name="Revenue" column="revenue" aggregator="sum" formatString="$#,##0.00"/>
    <Measure name="Buyers" column="buyer" aggregator="distinct-count"/>
    <CalculatedMember name="Price" dimension="Measures" formula="[Measures].[Revenue] / [Measures].[Units]">
      <CalculatedMemberProperty name="FORMAT_STRING" value="0.00"/>
    </CalculatedMember>
    <NamedSet name="Best" formula="TopCount([Store].[City].Members, 2, [Measures].[Revenue])"/>
  </Cube>
  <Role name="France">
    <SchemaGrant access="none">
      <CubeGrant cube="Sales" access="all">
        <HierarchyGrant hierarchy="[Store]" access="custom" rollupPolicy="partial">
          <MemberGrant member="[Store].[France]" access="all"/>
        </HierarchyGrant>
      </CubeGrant>
    </SchemaGrant>
  </Role>
</Schema>
