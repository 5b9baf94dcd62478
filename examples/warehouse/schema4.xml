<?xml version="1.0" encoding="UTF-8"?>
<!-- The sample's sales and targets, as a Mondrian 4 schema. -->
<Schema name="Larkspur" metamodelVersion="4.0">
  <PhysicalSchema>
    <Table name="sales">
      <ColumnDefs>
        <CalculatedColumnDef name="profit" type="Numeric">
          <ExpressionView><SQL><Column name="revenue"/> - <Column name="cost"/></SQL></ExpressionView>
        </CalculatedColumnDef>
      </ColumnDefs>
    </Table>
    <Query alias="monthly_target">
      <ExpressionView>
        <SQL>
          SELECT year_number, month_number, category_id, target_revenue
          FROM target JOIN calendar ON calendar.day_key = target.day_key WHERE scenario = 'Budget'
        </SQL>
      </ExpressionView>
    </Query>
    <Table name="calendar" keyColumn="day_key"/>
    <Table name="product" keyColumn="product_id"/>
    <Table name="category" keyColumn="category_id"/>
    <Table name="customer" keyColumn="customer_id"/>
    <Table name="employee" keyColumn="employee_id"/>
    <Table name="employee_closure"/>
    <Link source="category" target="product" foreignKeyColumn="category_id"/>
  </PhysicalSchema>

  <Dimension name="Time" table="calendar" type="TIME" key="Day">
    <Attributes>
      <Attribute name="Year" keyColumn="year_number" levelType="TimeYears"/>
      <Attribute name="Quarter" nameColumn="quarter_name" levelType="TimeQuarters" hasHierarchy="false">
        <Key><Column name="year_number"/><Column name="quarter_name"/></Key>
      </Attribute>
      <Attribute name="Month" nameColumn="month_name" orderByColumn="month_number" levelType="TimeMonths" hasHierarchy="false">
        <Key><Column name="year_number"/><Column name="month_number"/></Key>
      </Attribute>
      <Attribute name="Day" keyColumn="day_key" nameColumn="day_number" levelType="TimeDays" hasHierarchy="false"/>
      <Attribute name="Weekday" keyColumn="weekday_name" orderByColumn="weekday_number"/>
    </Attributes>
    <Hierarchies>
      <Hierarchy name="Calendar" allMemberName="All Time">
        <Level attribute="Year"/>
        <Level attribute="Quarter"/>
        <Level attribute="Month"/>
        <Level attribute="Day"/>
      </Hierarchy>
    </Hierarchies>
  </Dimension>

  <Cube name="Business">
    <Dimensions>
      <Dimension source="Time"/>
      <Dimension name="Shipped" source="Time"/>
      <Dimension name="Product" table="product" key="Product">
        <Attributes>
          <Attribute name="Department" table="category" keyColumn="department" hasHierarchy="false"/>
          <Attribute name="Category" table="category" keyColumn="category_id" nameColumn="category_name" hasHierarchy="false"/>
          <Attribute name="Product" keyColumn="product_id" nameColumn="product_name" hasHierarchy="false">
            <Property attribute="Tier"/>
          </Attribute>
          <Attribute name="Tier" keyColumn="tier"/>
        </Attributes>
        <Hierarchies>
          <Hierarchy name="Range" allMemberName="All Products">
            <Level attribute="Department"/>
            <Level attribute="Category"/>
            <Level attribute="Product"/>
          </Hierarchy>
        </Hierarchies>
      </Dimension>
      <Dimension name="Customer" table="customer" key="Customer">
        <Attributes>
          <Attribute name="Country" keyColumn="country" hasHierarchy="false"/>
          <Attribute name="City" nameColumn="city">
            <Key><Column name="country"/><Column name="city"/></Key>
          </Attribute>
          <Attribute name="Customer" keyColumn="customer_id" nameColumn="customer_name" hasHierarchy="false"/>
          <Attribute name="Segment" keyColumn="segment"/>
        </Attributes>
        <Hierarchies>
          <Hierarchy name="Homes" allMemberName="All Customers">
            <Level attribute="Country"/>
            <Level attribute="City"/>
            <Level attribute="Customer"/>
          </Hierarchy>
        </Hierarchies>
      </Dimension>
      <Dimension name="Staff" table="employee" key="Employee">
        <Attributes>
          <Attribute name="Employee" keyColumn="employee_id" nameColumn="employee_name" hasHierarchy="false"/>
          <Attribute name="Manager" keyColumn="manager_id" hasHierarchy="false"/>
        </Attributes>
        <Hierarchies>
          <Hierarchy name="Reports" allMemberName="All Staff">
            <Level attribute="Employee" parentAttribute="Manager">
              <Closure table="employee_closure" parentColumn="manager_id" childColumn="employee_id"/>
            </Level>
          </Hierarchy>
        </Hierarchies>
      </Dimension>
      <Dimension name="Channel" table="sales">
        <Attributes><Attribute name="Channel" keyColumn="channel"/></Attributes>
      </Dimension>
    </Dimensions>

    <MeasureGroups>
      <MeasureGroup name="Sales" table="sales">
        <Measures>
          <Measure name="Revenue" column="revenue" aggregator="sum" formatString="$#,##0"/>
          <Measure name="Profit" column="profit" aggregator="sum" formatString="$#,##0"/>
          <Measure name="Lines" aggregator="count" formatString="#,##0"/>
          <Measure name="Customers" column="customer_id" aggregator="distinct-count" formatString="#,##0"/>
        </Measures>
        <DimensionLinks>
          <ForeignKeyLink dimension="Time" foreignKeyColumn="order_day"/>
          <ForeignKeyLink dimension="Shipped" foreignKeyColumn="ship_day"/>
          <ForeignKeyLink dimension="Product" foreignKeyColumn="product_id"/>
          <ForeignKeyLink dimension="Customer" foreignKeyColumn="customer_id"/>
          <ForeignKeyLink dimension="Staff" foreignKeyColumn="employee_id"/>
          <FactLink dimension="Channel"/>
        </DimensionLinks>
      </MeasureGroup>
      <!-- Targets are set for a month and a category, not for a day and a product. -->
      <MeasureGroup name="Targets" table="monthly_target">
        <Measures>
          <Measure name="Target" column="target_revenue" aggregator="sum" formatString="$#,##0"/>
        </Measures>
        <DimensionLinks>
          <ForeignKeyLink dimension="Time" attribute="Month">
            <ForeignKey><Column name="year_number"/><Column name="month_number"/></ForeignKey>
          </ForeignKeyLink>
          <ForeignKeyLink dimension="Product" attribute="Category" foreignKeyColumn="category_id"/>
          <NoLink dimension="Shipped"/>
          <NoLink dimension="Customer"/>
          <NoLink dimension="Staff"/>
          <NoLink dimension="Channel"/>
        </DimensionLinks>
      </MeasureGroup>
    </MeasureGroups>

    <CalculatedMembers>
      <CalculatedMember name="Attainment" dimension="Measures" formatString="0%" formula="[Measures].[Revenue] / [Measures].[Target]"/>
    </CalculatedMembers>
  </Cube>

  <Role name="Canada">
    <SchemaGrant access="all">
      <CubeGrant cube="Business" access="all">
        <HierarchyGrant hierarchy="[Customer].[Homes]" access="custom" rollupPolicy="partial">
          <MemberGrant member="[Customer].[Homes].[Canada]" access="all"/>
        </HierarchyGrant>
      </CubeGrant>
    </SchemaGrant>
  </Role>
</Schema>
