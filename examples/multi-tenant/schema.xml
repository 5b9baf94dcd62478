<Schema name="Billing" defaultRole="Tenant">
  <Cube name="Orders">
    <Table name="orders"/>
    <Calendar name="Date" column="ordered_on"/>
    <Dimension name="Customer" foreignKey="customer_id">
      <Hierarchy hasAll="true" primaryKey="id">
        <Table name="customers"/>
        <Level name="Customer" column="id" nameColumn="name" type="Integer"/>
      </Hierarchy>
    </Dimension>
    <Measure name="Revenue" column="amount" aggregator="sum"/>
  </Cube>

  <!-- One role for every tenant. Each answer is that of a database which has only the tenant's rows. -->
  <Role name="Tenant">
    <SchemaGrant access="all"/>
    <RowFilter table="orders" column="tenant" attribute="tenant"/>
    <RowFilter table="customers" column="tenant" attribute="tenant"/>
  </Role>
</Schema>
