<?xml version="1.0" encoding="UTF-8"?>
<Schema name="Larkspur" description="Larkspur Music sells instruments in fourteen stores, online and by phone.">
  <Annotations>
    <Annotation name="Currency">USD</Annotation>
  </Annotations>

  <Parameter name="Growth Goal" type="Numeric" defaultValue="0.15" description="The planned growth over a year."/>

  <!-- Shared dimensions -->

  <Dimension name="Time" type="TimeDimension">
    <Hierarchy hasAll="true" allMemberName="All Time" primaryKey="day_key">
      <Table name="calendar"/>
      <Level name="Year" column="year_number" type="Integer" levelType="TimeYears" uniqueMembers="true"/>
      <Level name="Quarter" column="quarter_name" levelType="TimeQuarters"/>
      <Level name="Month" column="month_number" nameColumn="month_name" type="Integer" levelType="TimeMonths"/>
      <Level name="Day" column="day_number" type="Integer" levelType="TimeDays">
        <Property name="Date" column="day_date" type="Date"/>
      </Level>
    </Hierarchy>
    <Hierarchy name="Weekly" hasAll="true" allMemberName="All Weeks" primaryKey="day_key">
      <Table name="calendar"/>
      <Level name="Year" column="week_year" type="Integer" levelType="TimeYears" uniqueMembers="true"/>
      <Level name="Week" column="week_number" type="Integer" levelType="TimeWeeks"/>
      <Level name="Weekday" column="weekday_name" ordinalColumn="weekday_number" levelType="TimeDays"/>
    </Hierarchy>
  </Dimension>

  <!-- A snowflake: the upper levels have a table of their own. -->
  <Dimension name="Product">
    <Hierarchy hasAll="true" primaryKey="product_id" primaryKeyTable="product">
      <Join leftKey="category_id" rightKey="category_id">
        <Table name="product"/>
        <Table name="category"/>
      </Join>
      <Level name="Department" table="category" column="department" uniqueMembers="true"/>
      <Level name="Category" table="category" column="category_id" nameColumn="category_name" type="Integer"
             uniqueMembers="true"/>
      <Level name="Brand" table="product" column="brand"/>
      <Level name="Product" table="product" column="product_id" nameColumn="product_name" type="Integer"
             uniqueMembers="true">
        <Property name="Tier" column="tier"/>
        <Property name="List Price" column="list_price" type="Numeric"/>
      </Level>
    </Hierarchy>
  </Dimension>

  <Dimension name="Store">
    <Hierarchy hasAll="true" primaryKey="store_id">
      <Table name="store"/>
      <Level name="Region" column="region" uniqueMembers="true"/>
      <Level name="Country" column="country" uniqueMembers="true"/>
      <Level name="Store" column="store_name" uniqueMembers="true">
        <Property name="Floor Area" column="floor_area" type="Integer" description="In square metres."/>
        <Property name="Opened" column="opened_on" type="Date"/>
        <Property name="Has Workshop" column="has_workshop" type="Boolean"/>
      </Level>
    </Hierarchy>
  </Dimension>

  <Dimension name="Customer">
    <Hierarchy hasAll="true" primaryKey="customer_id">
      <Table name="customer"/>
      <Level name="Country" column="country" uniqueMembers="true"/>
      <Level name="City" column="city"/>
      <Level name="Customer" column="customer_id" nameColumn="customer_name" ordinalColumn="customer_name"
             type="Integer" uniqueMembers="true">
        <Property name="Segment" column="segment"/>
        <Property name="Birth Year" column="birth_year" type="Integer"/>
      </Level>
    </Hierarchy>
  </Dimension>

  <!-- A customer may have several rows here, or none. -->
  <Dimension name="Tag" manyToMany="true">
    <Hierarchy hasAll="true" allMemberName="All Tags" primaryKey="customer_id">
      <Table name="customer_tag"/>
      <Level name="Genre" column="genre" uniqueMembers="true"/>
      <Level name="Tag" column="tag" uniqueMembers="true"/>
    </Hierarchy>
  </Dimension>

  <!-- The cube to start with: a plain star. -->
  <Cube name="Sales" defaultMeasure="Revenue" description="What was sold, when, where and to whom.">
    <Annotations>
      <Annotation name="Grain">One line of an order</Annotation>
    </Annotations>
    <Table name="sales"/>

    <DimensionUsage name="Time" source="Time" foreignKey="order_day"/>
    <DimensionUsage name="Product" source="Product" foreignKey="product_id"/>
    <DimensionUsage name="Store" source="Store" foreignKey="store_id"/>
    <DimensionUsage name="Customer" source="Customer" foreignKey="customer_id"/>
    <!-- Degenerate: its column is in the fact table. -->
    <Dimension name="Channel">
      <Hierarchy hasAll="true">
        <Level name="Channel" column="channel" uniqueMembers="true"/>
      </Hierarchy>
    </Dimension>

    <Measure name="Revenue" column="revenue" aggregator="sum" formatString="$#,##0"/>
    <Measure name="Cost" column="cost" aggregator="sum" formatString="$#,##0"/>
    <Measure name="Units" column="quantity" aggregator="sum" formatString="#,##0"/>
    <Measure name="Lines" column="order_id" aggregator="count" formatString="#,##0"/>
    <Measure name="Orders" column="order_id" aggregator="distinct-count" formatString="#,##0"/>
    <Measure name="Customers" column="customer_id" aggregator="distinct-count" formatString="#,##0"/>

    <CalculatedMember name="Profit" dimension="Measures" formatString="$#,##0">
      <Formula>[Measures].[Revenue] - [Measures].[Cost]</Formula>
    </CalculatedMember>
    <CalculatedMember name="Margin" dimension="Measures" formatString="0.0%">
      <Formula>[Measures].[Profit] / [Measures].[Revenue]</Formula>
      <CalculatedMemberProperty name="SOLVE_ORDER" value="10"/>
    </CalculatedMember>

    <NamedSet name="Best Sellers" description="The five products with the most revenue.">
      <Formula>TopCount([Product].[Product].Members, 5, [Measures].[Revenue])</Formula>
    </NamedSet>
  </Cube>

  <!-- The same facts, with the less usual kinds of dimension and measure. -->
  <Cube name="Orders" defaultMeasure="Revenue" description="How orders were taken, shipped and rated.">
    <Table name="sales"/>

    <!-- One dimension in two roles. -->
    <DimensionUsage name="Order Date" source="Time" foreignKey="order_day"/>
    <DimensionUsage name="Ship Date" source="Time" foreignKey="ship_day"/>
    <DimensionUsage name="Product" source="Product" foreignKey="product_id"/>

    <!-- Ragged: Ireland has no provinces, and Berlin is its own. -->
    <Dimension name="Geography" foreignKey="store_id">
      <Hierarchy hasAll="true" allMemberName="World" primaryKey="store_id">
        <Table name="store"/>
        <Level name="Country" column="country" uniqueMembers="true"/>
        <Level name="Province" column="province" hideMemberIf="IfBlankName"/>
        <Level name="City" column="city" hideMemberIf="IfParentsName"/>
        <Level name="Store" column="store_id" type="Integer" uniqueMembers="true" nameColumn="store_name">
          <CaptionExpression>
            <SQL dialect="generic">'Larkspur ' || store.store_name</SQL>
            <SQL dialect="mysql">CONCAT('Larkspur ', store.store_name)</SQL>
          </CaptionExpression>
        </Level>
      </Hierarchy>
    </Dimension>

    <!-- Parent-child, with a closure table and without one. -->
    <Dimension name="Employee" foreignKey="employee_id">
      <Hierarchy hasAll="true" primaryKey="employee_id">
        <Table name="employee"/>
        <Level name="Employee" column="employee_id" nameColumn="employee_name" parentColumn="manager_id"
               type="Integer" uniqueMembers="true">
          <Closure parentColumn="manager_id" childColumn="employee_id">
            <Table name="employee_closure"/>
          </Closure>
          <Property name="Job Title" column="job_title"/>
          <Property name="Salary" column="salary" type="Numeric"/>
        </Level>
      </Hierarchy>
      <Hierarchy name="Mentoring" hasAll="true" allMemberName="All Mentors" primaryKey="employee_id">
        <Table name="employee"/>
        <Level name="Employee" column="employee_id" nameColumn="employee_name" parentColumn="mentor_id"
               nullParentValue="0" type="Integer" uniqueMembers="true"/>
      </Hierarchy>
    </Dimension>

    <Dimension name="Promotion" foreignKey="promotion_id">
      <Hierarchy hasAll="true" primaryKey="promotion_id">
        <Table name="promotion"/>
        <Level name="Promotion" column="promotion_code" captionColumn="promotion_title" ordinalColumn="promotion_id"
               uniqueMembers="true">
          <Property name="Discount" column="discount" type="Numeric"/>
        </Level>
      </Hierarchy>
    </Dimension>

    <!-- Over a view. A customer with no birth year is in the decade #null. -->
    <Dimension name="Audience" foreignKey="customer_id">
      <Hierarchy hasAll="true" primaryKey="customer_id">
        <View alias="audience">
          <SQL dialect="generic">
            SELECT customer_id, segment, birth_year - birth_year % 10 AS birth_decade FROM customer
          </SQL>
        </View>
        <Level name="Segment" column="segment" uniqueMembers="true"/>
        <Level name="Birth Decade" column="birth_decade" type="Integer"/>
      </Hierarchy>
    </Dimension>

    <!-- Over rows written here. -->
    <Dimension name="Shipping" foreignKey="shipping_id">
      <Hierarchy hasAll="true" allMemberName="All Methods" primaryKey="method_id">
        <InlineTable alias="shipping">
          <ColumnDefs>
            <ColumnDef name="method_id" type="Integer"/>
            <ColumnDef name="method_name" type="String"/>
          </ColumnDefs>
          <Rows>
            <Row><Value column="method_id">1</Value><Value column="method_name">Collected</Value></Row>
            <Row><Value column="method_id">2</Value><Value column="method_name">Standard</Value></Row>
            <Row><Value column="method_id">3</Value><Value column="method_name">Express</Value></Row>
            <Row><Value column="method_id">4</Value><Value column="method_name">Freight</Value></Row>
          </Rows>
        </InlineTable>
        <Level name="Method" column="method_id" nameColumn="method_name" type="Integer" uniqueMembers="true"/>
      </Hierarchy>
    </Dimension>

    <!-- Keyed and ordered by SQL expressions. -->
    <Dimension name="Line Size">
      <Hierarchy hasAll="true">
        <Level name="Line Size" uniqueMembers="true">
          <KeyExpression>
            <SQL dialect="generic">
              CASE WHEN sales.revenue >= 1000 THEN 'Large' WHEN sales.revenue >= 100 THEN 'Medium' ELSE 'Small' END
            </SQL>
          </KeyExpression>
          <OrdinalExpression>
            <SQL dialect="generic">
              CASE WHEN sales.revenue >= 1000 THEN 3 WHEN sales.revenue >= 100 THEN 2 ELSE 1 END
            </SQL>
          </OrdinalExpression>
        </Level>
      </Hierarchy>
    </Dimension>

    <Measure name="Revenue" column="revenue" aggregator="sum" formatString="Currency"/>
    <Measure name="Orders" column="order_id" aggregator="distinct-count" formatString="#,##0"/>
    <Measure name="Smallest Line" column="revenue" aggregator="min" formatString="Currency"/>
    <Measure name="Largest Line" column="revenue" aggregator="max" formatString="Currency"/>
    <Measure name="Ratings" column="rating" aggregator="count" formatString="#,##0"/>
    <Measure name="Rating" column="rating" aggregator="avg" formatString="0.00" caption="Average Rating"/>
    <Measure name="Promoted Revenue" aggregator="sum" formatString="Currency">
      <MeasureExpression>
        <SQL dialect="generic">CASE WHEN sales.promotion_id = 1 THEN 0 ELSE sales.revenue END</SQL>
      </MeasureExpression>
    </Measure>

    <CalculatedMember name="Order Value" dimension="Measures" formula="[Measures].[Revenue] / [Measures].[Orders]"/>
    <CalculatedMember name="Satisfaction" dimension="Measures" formula="[Measures].[Rating] / 5">
      <CalculatedMemberProperty name="FORMAT_STRING"
                                expression='IIf([Measures].[Rating] >= 4, "|0%|style=green", "|0%|style=red")'/>
    </CalculatedMember>
    <CalculatedMember name="Delivered" hierarchy="[Shipping]" parent="[Shipping].[All Methods]">
      <Formula>Aggregate({[Shipping].[Standard], [Shipping].[Express], [Shipping].[Freight]})</Formula>
    </CalculatedMember>
  </Cube>

  <!-- Some of the same facts, through a table filter. -->
  <Cube name="Returns" description="The lines that customers sent back.">
    <Table name="sales" alias="returned">
      <SQL dialect="generic">returned.outcome = 'Returned'</SQL>
    </Table>
    <DimensionUsage name="Time" source="Time" foreignKey="order_day"/>
    <DimensionUsage name="Product" source="Product" foreignKey="product_id"/>
    <DimensionUsage name="Store" source="Store" foreignKey="store_id"/>
    <Measure name="Refunds" column="revenue" aggregator="sum" formatString="$#,##0"/>
    <Measure name="Units Returned" column="quantity" aggregator="sum" formatString="#,##0"/>
  </Cube>

  <Cube name="Inventory" description="Stock on the first of each month.">
    <Table name="inventory"/>
    <DimensionUsage name="Time" source="Time" foreignKey="day_key"/>
    <DimensionUsage name="Product" source="Product" foreignKey="product_id"/>
    <Dimension name="Depot">
      <Hierarchy hasAll="true">
        <Level name="Depot" column="depot" uniqueMembers="true"/>
      </Hierarchy>
    </Dimension>
    <Measure name="Units Received" column="units_received" aggregator="sum" formatString="#,##0"/>
    <Measure name="Stock Units" column="units_in_stock" aggregator="sum" formatString="#,##0" visible="false"/>
    <Measure name="Stock Value" column="stock_value" aggregator="sum" formatString="$#,##0" visible="false"/>

    <!-- Stock adds up over products but not over time. -->
    <CalculatedMember name="Closing Stock" dimension="Measures" formatString="#,##0">
      <Formula>([Measures].[Stock Units], ClosingPeriod([Time].[Month], [Time].CurrentMember))</Formula>
    </CalculatedMember>
    <CalculatedMember name="Closing Value" dimension="Measures" formatString="$#,##0">
      <Formula>([Measures].[Stock Value], ClosingPeriod([Time].[Month], [Time].CurrentMember))</Formula>
    </CalculatedMember>
  </Cube>

  <!-- Facts at a coarser grain, joined to a level above the lowest. -->
  <Cube name="Targets" description="Planned revenue for each category and month.">
    <Table name="target"/>
    <DimensionUsage name="Time" source="Time" foreignKey="day_key"/>
    <DimensionUsage name="Product" source="Product" level="Category" foreignKey="category_id"/>
    <!-- With no All member, the default member slices every query that leaves the hierarchy out. -->
    <Dimension name="Scenario">
      <Hierarchy hasAll="false" defaultMember="[Scenario].[Budget]">
        <Level name="Scenario" column="scenario" uniqueMembers="true"/>
      </Hierarchy>
    </Dimension>
    <Measure name="Target" column="target_revenue" aggregator="sum" formatString="$#,##0"/>
  </Cube>

  <!-- A calendar needs only a column of dates. -->
  <Cube name="Stock" description="The fortnightly count of each store's stock.">
    <Table name="stock_count"/>
    <DimensionUsage name="Time" source="Time" foreignKey="day_key"/>
    <DimensionUsage name="Store" source="Store" foreignKey="store_id"/>
    <Measure name="Closing" column="units" aggregator="sum" overTime="last" overTimePer="[Store].[Store]"
             formatString="#,##0"/>
    <Measure name="Opening" column="units" aggregator="sum" overTime="first" overTimePer="[Store].[Store]"
             formatString="#,##0"/>
    <Measure name="Average" column="units" aggregator="sum" overTime="average" overTimePer="[Store].[Store]"
             formatString="#,##0"/>
    <Measure name="Last Day" column="units" aggregator="sum" overTime="last" formatString="#,##0"/>
    <Measure name="Median Count" column="units" aggregator="median" formatString="#,##0.0"/>
    <Measure name="High Count" column="units" aggregator="percentile" percentile="90" formatString="#,##0.0"/>
    <Measure name="Only Count" column="units" aggregator="none" formatString="#,##0"/>
  </Cube>

  <Cube name="Ledger" description="Profit and loss, by a chart of accounts.">
    <Table name="ledger"/>
    <DimensionUsage name="Time" source="Time" foreignKey="day_key"/>
    <Dimension name="Account" foreignKey="account_id">
      <Hierarchy hasAll="true" primaryKey="account_id">
        <Table name="account"/>
        <Level name="Account" column="account_id" nameColumn="account_name" parentColumn="parent_id"
               unaryOperatorColumn="account_sign" type="Integer" uniqueMembers="true"/>
      </Hierarchy>
    </Dimension>
    <Measure name="Amount" column="amount" aggregator="sum" formatString="$#,##0"/>
  </Cube>

  <Cube name="Trends" defaultMeasure="Revenue" description="Sales by fiscal year and week, against earlier periods.">
    <Table name="sales"/>
    <DimensionUsage name="Product" source="Product" foreignKey="product_id"/>
    <DimensionUsage name="Store" source="Store" foreignKey="store_id"/>
    <Calendar name="Date" column="day_date" foreignKey="order_day" primaryKey="day_key" fiscalYearStart="April"
              weeks="true" allMemberName="All Dates">
      <Table name="calendar"/>
    </Calendar>
    <TimeCalculations name="Period" hierarchy="[Date]"/>
    <TimeCalculations name="Fiscal Period" hierarchy="[Date.Fiscal]"/>
    <Measure name="Revenue" column="revenue" aggregator="sum" formatString="$#,##0"/>
    <Measure name="Customers" column="customer_id" aggregator="distinct-count" formatString="#,##0"/>
  </Cube>

  <!-- Facts of a month, joined to a table of days by a key of several columns. -->
  <Cube name="Budget" description="Budgeted revenue for each category and month.">
    <Table name="budget"/>
    <DimensionUsage name="Time" source="Time" level="Month">
      <ForeignKey><Column name="year_number"/><Column name="quarter_name"/><Column name="month_number"/></ForeignKey>
    </DimensionUsage>
    <DimensionUsage name="Product" source="Product" level="Category" foreignKey="category_id"/>
    <Measure name="Budget" column="amount" aggregator="sum" formatString="$#,##0"/>
  </Cube>

  <!-- Many-to-many: a sale is whole in each tag of its customer, or is shared out among them. -->
  <Cube name="Tastes" defaultMeasure="Revenue" description="Sales by the music that customers like.">
    <Table name="sales"/>
    <DimensionUsage name="Time" source="Time" foreignKey="order_day"/>
    <DimensionUsage name="Product" source="Product" foreignKey="product_id"/>
    <DimensionUsage name="Tag" source="Tag" foreignKey="customer_id"/>
    <DimensionUsage name="Tag Share" source="Tag" foreignKey="customer_id" weightColumn="tag_share"/>
    <Measure name="Revenue" column="revenue" aggregator="sum" formatString="$#,##0"/>
    <Measure name="Customers" column="customer_id" aggregator="distinct-count" formatString="#,##0"/>
  </Cube>

  <!-- A sale reaches every currency, and its weight there is the day's rate. -->
  <Cube name="Exchange" description="Revenue in three currencies, at the rate of the day of each order.">
    <Table name="sales"/>
    <DimensionUsage name="Time" source="Time" foreignKey="order_day"/>
    <DimensionUsage name="Store" source="Store" foreignKey="store_id"/>
    <Dimension name="Currency" foreignKey="order_day" manyToMany="true" weightColumn="rate">
      <Hierarchy hasAll="false" defaultMember="[Currency].[USD]" primaryKey="day_key">
        <Table name="exchange_rate"/>
        <Level name="Currency" column="currency" uniqueMembers="true"/>
      </Hierarchy>
    </Dimension>
    <Measure name="Revenue" column="revenue" aggregator="sum" formatString="#,##0"/>
  </Cube>

  <VirtualCube name="Plan" defaultMeasure="Revenue" description="Budget against actual.">
    <VirtualCubeDimension name="Time"/>
    <VirtualCubeDimension name="Product"/>
    <VirtualCubeMeasure cubeName="Sales" name="[Measures].[Revenue]"/>
    <VirtualCubeMeasure cubeName="Budget" name="[Measures].[Budget]"/>
    <CalculatedMember name="Variance" dimension="Measures" formatString="$#,##0;-$#,##0">
      <Formula>IIf(IsEmpty([Measures].[Budget]), NULL, [Measures].[Revenue] - [Measures].[Budget])</Formula>
    </CalculatedMember>
  </VirtualCube>

  <VirtualCube name="Business" defaultMeasure="Revenue" description="Sales, returns and stock side by side.">
    <CubeUsages>
      <CubeUsage cubeName="Sales"/>
      <CubeUsage cubeName="Returns"/>
      <CubeUsage cubeName="Inventory" ignoreUnrelatedDimensions="true"/>
    </CubeUsages>
    <VirtualCubeDimension name="Time"/>
    <VirtualCubeDimension name="Product"/>
    <VirtualCubeDimension name="Store"/>
    <VirtualCubeDimension name="Channel" cubeName="Sales"/>
    <VirtualCubeDimension name="Depot" cubeName="Inventory"/>
    <VirtualCubeMeasure cubeName="Sales" name="[Measures].[Revenue]"/>
    <VirtualCubeMeasure cubeName="Sales" name="[Measures].[Cost]"/>
    <VirtualCubeMeasure cubeName="Sales" name="[Measures].[Units]"/>
    <VirtualCubeMeasure cubeName="Sales" name="[Measures].[Profit]"/>
    <VirtualCubeMeasure cubeName="Returns" name="[Measures].[Refunds]"/>
    <VirtualCubeMeasure cubeName="Inventory" name="[Measures].[Units Received]"/>

    <CalculatedMember name="Return Rate" dimension="Measures" formatString="0.0%">
      <Formula>[Measures].[Refunds] / [Measures].[Revenue]</Formula>
    </CalculatedMember>
    <CalculatedMember name="Sell-through" dimension="Measures" formatString="0.0%">
      <Formula>[Measures].[Units] / ValidMeasure([Measures].[Units Received])</Formula>
    </CalculatedMember>
    <CalculatedMember name="Next Year Goal" dimension="Measures" formatString="$#,##0">
      <Formula>[Measures].[Revenue] * (1 + ParamRef("Growth Goal"))</Formula>
    </CalculatedMember>
  </VirtualCube>

  <NamedSet name="Instruments" description="Every department but Accessories.">
    <Formula>Except([Product].[Department].Members, {[Product].[Accessories]})</Formula>
  </NamedSet>

  <!-- Roles -->

  <Role name="Analyst">
    <SchemaGrant access="all"/>
  </Role>

  <!-- Totals count only the stores that the role sees. -->
  <Role name="Europe Manager">
    <SchemaGrant access="none">
      <CubeGrant cube="Sales" access="all">
        <HierarchyGrant hierarchy="[Store]" access="custom" rollupPolicy="partial">
          <MemberGrant member="[Store].[Europe]" access="all"/>
        </HierarchyGrant>
      </CubeGrant>
    </SchemaGrant>
  </Role>

  <!-- Totals count every store, seen or not. Customers stop at their city. -->
  <Role name="USA Manager">
    <SchemaGrant access="none">
      <CubeGrant cube="Sales" access="all">
        <HierarchyGrant hierarchy="[Store]" access="custom" rollupPolicy="full" topLevel="[Store].[Country]">
          <MemberGrant member="[Store].[Americas].[USA]" access="all"/>
          <MemberGrant member="[Store].[Americas].[USA].[Wicker Park]" access="none"/>
        </HierarchyGrant>
        <HierarchyGrant hierarchy="[Customer]" access="custom" bottomLevel="[Customer].[City]">
          <MemberGrant member="[Customer].[All Customers]" access="all"/>
        </HierarchyGrant>
      </CubeGrant>
    </SchemaGrant>
  </Role>

  <!-- A total that would include another's products is empty. Costs and customers are out of sight. -->
  <Role name="Guitar Supplier">
    <SchemaGrant access="none">
      <CubeGrant cube="Sales" access="all">
        <DimensionGrant dimension="[Customer]" access="none"/>
        <HierarchyGrant hierarchy="[Measures]" access="custom">
          <MemberGrant member="[Measures].[Revenue]" access="all"/>
          <MemberGrant member="[Measures].[Units]" access="all"/>
        </HierarchyGrant>
        <HierarchyGrant hierarchy="[Product]" access="custom" rollupPolicy="hidden">
          <MemberGrant member="[Product].[Guitars]" access="all"/>
        </HierarchyGrant>
      </CubeGrant>
    </SchemaGrant>
  </Role>

  <Role name="Atlantic Manager">
    <Union>
      <RoleUsage roleName="Europe Manager"/>
      <RoleUsage roleName="USA Manager"/>
    </Union>
  </Role>
</Schema>
