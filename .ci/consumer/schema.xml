<Schema name="Shop">
  <Cube name="Sales">
    <Table name="sales"/>
    <Dimension name="Time">
      <Hierarchy hasAll="true"><Level name="Year" column="year" type="Integer"/></Hierarchy>
    </Dimension>
    <Measure name="Units" column="units" aggregator="sum"/>
    <CalculatedMember name="Trend" dimension="Measures">
      <Formula>[Measures].[Units] - Smoothed([Time].CurrentMember, 2, [Measures].[Units])</Formula>
      <CellFormatter className="com.example.trends.Arrow"/>
    </CalculatedMember>
  </Cube>
  <UserDefinedFunction name="Smoothed" className="com.example.trends.MovingAverage"/>
</Schema>
