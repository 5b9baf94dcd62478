<?xml version="1.0" encoding="UTF-8"?>
<Schema name="Nursery" description="Plants &amp; pots" measuresCaption="Figures" defaultRole="Grower">
  <Annotations>
    <Annotation name="owner">Café €</Annotation>
  </Annotations>
  <Parameter name="Margin" description="Assumed" type="Numeric" modifiable="false" defaultValue="0.2"/>
  <Dimension name="Plant" caption="Plants" description="What grows" visible="false" highCardinality="true" type="StandardDimension" usagePrefix="p_">
    <Hierarchy name="By family" caption="Families" hasAll="true" allMemberName="Flora" allMemberCaption="All flora" allLevelName="Kingdom" primaryKey="id" primaryKeyTable="plant" defaultMember="[Plant.By family].[Rosaceae]" uniqueKeyLevelName="Plant">
      <Join leftAlias="plant" leftKey="genus_id" rightAlias="g" rightKey="id">
        <Table name="plant" schema="garden">
          <SQL dialect="postgres">height &lt; 9</SQL>
          <Hint type="force_index">plant_id</Hint>
        </Table>
        <Join leftKey="family_id" rightKey="id">
          <View alias="g">
            <SQL>select * from genus</SQL>
            <SQL dialect="mysql">select * from `genus`</SQL>
          </View>
          <InlineTable alias="family">
            <ColumnDefs>
              <ColumnDef name="id" type="Integer"/>
              <ColumnDef name="name" type="String"/>
            </ColumnDefs>
            <Rows>
              <Row>
                <Value column="id">123456789012345678</Value>
                <Value column="name">Rosaceae</Value>
              </Row>
              <Row>
                <Value column="id">2</Value>
              </Row>
            </Rows>
          </InlineTable>
        </Join>
      </Join>
      <Level name="Family" table="family" column="id" nameColumn="name" captionColumn="name" ordinalColumn="id" type="Integer" internalType="long" uniqueMembers="true" hideMemberIf="IfBlankName" approxRowCount="2" formatter="latin"/>
      <Level name="Plant" table="plant" uniqueMembers="true">
        <KeyExpression>
          <SQL>plant.id</SQL>
        </KeyExpression>
        <NameExpression>
          <SQL>plant.name</SQL>
        </NameExpression>
        <CaptionExpression>
          <SQL>upper(plant.name)</SQL>
        </CaptionExpression>
        <OrdinalExpression>
          <SQL>-plant.height</SQL>
        </OrdinalExpression>
        <MemberFormatter className="italic"/>
        <Property name="Height" caption="Tall" column="height" type="Numeric" dependsOnLevelValue="true">
          <PropertyFormatter>
            <Script language="TypeScript">return value;</Script>
          </PropertyFormatter>
        </Property>
      </Level>
    </Hierarchy>
  </Dimension>
  <Cube name="Orders" defaultMeasure="Pots" cache="false">
    <Table name="orders" alias="o">
      <AggExclude name="agg_old" ignorecase="false"/>
      <AggName name="agg_family" approxRowCount="9">
        <AggFactCount column="n"/>
        <AggIgnoreColumn column="note"/>
        <AggForeignKey factColumn="staff_id" aggColumn="staff"/>
        <AggMeasure name="[Measures].[Pots]" column="pots"/>
        <AggLevel name="[Sold.By family].[Family]" column="family" nameColumn="family_name" collapsed="false">
          <AggLevelProperty name="Height" column="height"/>
        </AggLevel>
      </AggName>
      <AggPattern pattern="agg_.*">
        <AggFactCount column="n"/>
        <AggExclude pattern="agg_tmp.*"/>
      </AggPattern>
    </Table>
    <DimensionUsage name="Sold" foreignKey="plant_id" source="Plant" level="Plant" usagePrefix="s_"/>
    <Dimension name="Pest" manyToMany="true" weightColumn="share" weightTable="pest">
      <ForeignKey>
        <Column name="plant_id"/>
        <Column name="season"/>
      </ForeignKey>
      <Hierarchy hasAll="true">
        <Key>
          <Column name="plant_id"/>
          <Column name="season"/>
        </Key>
        <Table name="pest"/>
        <Level name="Pest" column="name"/>
      </Hierarchy>
    </Dimension>
    <Dimension name="Staff" foreignKey="staff_id">
      <Hierarchy hasAll="false" primaryKey="id" memberReaderClass="roster">
        <Table name="staff"/>
        <Level name="Person" column="id" parentColumn="boss_id" nullParentValue="0" uniqueMembers="true">
          <ParentExpression>
            <SQL>staff.boss_id</SQL>
          </ParentExpression>
          <Closure parentColumn="above" childColumn="below">
            <Table name="staff_closure"/>
          </Closure>
        </Level>
        <MemberReaderParameter name="shift" value="day"/>
      </Hierarchy>
    </Dimension>
    <Measure name="Pots" column="pots" aggregator="sum" datatype="Integer" formatString="#,##0"/>
    <Measure name="Takings" aggregator="sum">
      <MeasureExpression>
        <SQL>pots * price</SQL>
      </MeasureExpression>
      <CellFormatter className="money"/>
      <CalculatedMemberProperty name="MEMBER_ORDINAL" value="7"/>
    </Measure>
    <CalculatedMember name="Price" dimension="Measures" formatString="0.00">
      <Formula>[Measures].[Takings] / [Measures].[Pots]</Formula>
      <CalculatedMemberProperty name="SOLVE_ORDER" expression="1 + 1"/>
    </CalculatedMember>
  </Cube>
  <VirtualCube name="Overview">
    <CubeUsages>
      <CubeUsage cubeName="Orders" ignoreUnrelatedDimensions="true"/>
    </CubeUsages>
    <VirtualCubeDimension name="Staff" cubeName="Orders"/>
    <VirtualCubeMeasure cubeName="Orders" name="[Measures].[Price]" visible="false"/>
  </VirtualCube>
  <NamedSet name="Nothing">
    <Formula>{}</Formula>
  </NamedSet>
  <Role name="Grower">
    <SchemaGrant access="none">
      <CubeGrant cube="Orders" access="all">
        <DimensionGrant dimension="[Staff]" access="none"/>
        <HierarchyGrant hierarchy="[Sold.By family]" access="custom" topLevel="[Sold.By family].[Family]" bottomLevel="[Sold.By family].[Plant]" rollupPolicy="partial">
          <MemberGrant member="[Sold.By family].[Rosaceae]" access="all"/>
        </HierarchyGrant>
      </CubeGrant>
    </SchemaGrant>
  </Role>
  <Role name="Anyone">
    <Union>
      <RoleUsage roleName="Grower"/>
    </Union>
  </Role>
  <UserDefinedFunction name="Twice" className="twice"/>
</Schema>
