<?xml version="1.0" encoding="UTF-8"?>
<Schema name="sales">
  <Cube name="sales">
    <Table name="sales"/>
    <Dimension name="Order Date" type="TimeDimension">
      <Hierarchy hasAll="true" allMemberName="All">
        <Level name="Year" levelType="TimeYears">
          <KeyExpression>
            <SQL>year("sales"."Order Date")</SQL>
          </KeyExpression>
        </Level>
        <Level name="Quarter" levelType="TimeQuarters">
          <KeyExpression>
            <SQL>'Q' || quarter("sales"."Order Date")</SQL>
          </KeyExpression>
        </Level>
        <Level name="Month" levelType="TimeMonths">
          <KeyExpression>
            <SQL>strftime("sales"."Order Date", '%Y-%m')</SQL>
          </KeyExpression>
        </Level>
        <Level name="Day" levelType="TimeDays">
          <KeyExpression>
            <SQL>strftime("sales"."Order Date", '%Y-%m-%d')</SQL>
          </KeyExpression>
        </Level>
      </Hierarchy>
    </Dimension>
    <Dimension name="Country">
      <Hierarchy hasAll="true" allMemberName="All">
        <Level name="Country" column="Country"/>
      </Hierarchy>
    </Dimension>
    <Dimension name="City">
      <Hierarchy hasAll="true" allMemberName="All">
        <Level name="City" column="City"/>
      </Hierarchy>
    </Dimension>
    <Dimension name="Product">
      <Hierarchy hasAll="true" allMemberName="All">
        <Level name="Product" column="Product"/>
      </Hierarchy>
    </Dimension>
    <Dimension name="Country to City">
      <Hierarchy hasAll="true" allMemberName="All">
        <Level name="Country" column="Country"/>
        <Level name="City" column="City"/>
      </Hierarchy>
    </Dimension>
    <Measure name="Units" column="Units" aggregator="sum" formatString="#,##0"/>
    <Measure name="Revenue" column="Revenue" aggregator="sum" formatString="#,##0.00"/>
    <Measure name="Fact Count" aggregator="count" formatString="#,##0"/>
  </Cube>
</Schema>
