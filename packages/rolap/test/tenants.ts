// Several tenants in the same tables. Each numbers its own customers, so a customer's id alone says nothing.

import type { Database } from '@cubewright/dialects';

const TABLES = {
  region: 'id integer, name text',
  product: 'id integer, name text',
  customer: 'id integer, tenant text, name text, email text, region_id integer',
  staff: 'id integer, tenant text, name text, boss integer',
  staff_closure: 'boss integer, id integer, distance integer',
  orders: 'id integer, tenant text, customer_id integer, staff_id integer, day date, channel text, amount integer',
  order_line: 'id integer, order_id integer, product_id integer, units integer',
};

export type TenantRows = Partial<Record<keyof typeof TABLES, (string | number | null)[][]>>;

export const COMMON_ROWS: TenantRows = {
  region: [
    [1, 'North'],
    [2, 'South'],
  ],
  product: ['Anvil', 'Bell', 'Cog', 'Drum'].map((name, index) => [index + 1, name]),
};

export const ACME_ROWS: TenantRows = {
  customer: [
    [1, 'acme', 'Ann', 'ann@acme.example', 1],
    [2, 'acme', 'Bob', 'bob@acme.example', 2],
  ],
  staff: [
    [1, 'acme', 'Cy', null],
    [2, 'acme', 'Di', 1],
  ],
  staff_closure: [
    [1, 1, 0],
    [2, 2, 0],
    [1, 2, 1],
  ],
  orders: [
    [1, 'acme', 1, 1, '2024-01-05', 'web', 1],
    [2, 'acme', 2, 2, '2024-02-05', 'web', 2],
    [3, 'acme', 3, 2, '2024-02-06', 'shop', 4],
  ],
  order_line: [
    [1, 1, 1, 1],
    [2, 2, 2, 2],
  ],
};

/** The schema names Zoe, so every database has these. */
export const ZENITH_ROWS: TenantRows = {
  customer: [
    [1, 'zenith', 'Zoe', 'zoe@zenith.example', 1],
    [3, 'zenith', 'Zed', 'zed@zenith.example', 2],
  ],
  staff: [[11, 'zenith', 'Yan', null]],
  staff_closure: [[11, 11, 0]],
  orders: [
    [11, 'zenith', 1, 11, '2021-03-01', 'phone', 100],
    [12, 'zenith', 3, 11, '2026-03-01', 'web', 200],
  ],
  order_line: [[11, 11, 3, 100]],
};

export async function loadTenants(database: Database, parts = [ACME_ROWS, ZENITH_ROWS]): Promise<Database> {
  for (const [name, columns] of Object.entries(TABLES)) {
    await database.execute(`create table ${name} (${columns})`);
    await database.insert(
      { name },
      [COMMON_ROWS, ...parts].flatMap((part) => part[name] ?? []),
    );
  }
  const totals = 'sum(amount)::integer as amount, count(*)::integer as facts from orders group by all';
  await database.execute(`create table by_channel as select channel, ${totals}`);
  await database.execute(`create table by_tenant as select tenant as owner, customer_id, channel, ${totals}`);
  return database;
}

const aggregate = (name: string, keys = '') => `<AggName name="${name}"><AggFactCount column="facts"/>${keys}
  <AggMeasure name="[Measures].[Amount]" column="amount"/><AggLevel name="[Channel].[Channel]" column="channel"/></AggName>`;

const customers = (attributes = '') => `<Dimension name="Customer" foreignKey="customer_id">
  <Hierarchy hasAll="true" primaryKey="id" primaryKeyTable="customer" ${attributes}>
    <Join leftKey="region_id" rightKey="id"><Table name="customer"/><Table name="region"/></Join>
    <Level name="Region" table="region" column="name"/>
    <Level name="Name" table="customer" column="name"><Property name="Email" column="email"/></Level>
  </Hierarchy></Dimension>`;

const channels = (hasAll: boolean) =>
  `<Dimension name="Channel"><Hierarchy hasAll="${hasAll}"><Level name="Channel" column="channel"/></Hierarchy></Dimension>`;

export const TENANT_CUBES = `
  <Cube name="Orders">
    <Table name="orders">
      ${aggregate('by_channel')}
      ${aggregate('by_tenant', '<AggForeignKey factColumn="tenant" aggColumn="owner"/><AggForeignKey factColumn="customer_id" aggColumn="customer_id"/>')}
    </Table>
    ${customers()}${channels(true)}
    <Dimension name="Staff" foreignKey="staff_id"><Hierarchy hasAll="true" primaryKey="id"><Table name="staff"/>
      <Level name="Person" column="id" type="Integer" nameColumn="name" parentColumn="boss" uniqueMembers="true">
        <Closure parentColumn="boss" childColumn="id"><Table name="staff_closure"/></Closure>
      </Level></Hierarchy></Dimension>
    <Calendar name="Date" column="day"/>
    <Measure name="Amount" column="amount" aggregator="sum"/>
    <Measure name="Buyers" column="customer_id" aggregator="distinct-count"/>
    <Measure name="Closing" column="amount" aggregator="sum" overTime="last"/>
    <CalculatedMember name="Of Zoe" dimension="Measures" formula="([Measures].[Amount], [Customer].[North].[Zoe])"/>
    <CalculatedMember name="Twice" dimension="Staff" parent="[Staff].[Yan]" formula="2 * [Staff].[Yan]"/>
    <NamedSet name="Favourites" formula="{[Customer].[North].[Ann], [Customer].[North].[Zoe]}"/>
  </Cube>
  <Cube name="Defaults">
    <Table name="orders"/>${customers('defaultMember="[Customer].[North].[Zoe]"')}${channels(false)}
    <Measure name="Amount" column="amount" aggregator="sum"/>
  </Cube>
  <Cube name="Lines">
    <Table name="order_line"/>
    <Dimension name="Order" foreignKey="order_id"><Hierarchy hasAll="true" primaryKey="id"><Table name="orders" alias="o"/>
      <Level name="Channel" column="channel"/></Hierarchy></Dimension>
    <Dimension name="Product" foreignKey="product_id"><Hierarchy hasAll="true" primaryKey="id"><Table name="product"/>
      <Level name="Product" column="name"/></Hierarchy></Dimension>
    <Measure name="Units" column="units" aggregator="sum"/>
  </Cube>`;

/** Order lines and the closure table are filtered through the tables that they refer to. */
export const TENANT_FILTERS = `
  <RowFilter table="orders" column="tenant" attribute="tenant"/>
  <RowFilter table="customer" column="tenant" attribute="tenant"/>
  <RowFilter table="staff" column="tenant" attribute="tenant"/>
  <RowFilter table="product" through="order_line"/>
  <SharedTable name="region"/>`;

export const roleOf = (name: string, filters: string): string =>
  `<Role name="${name}"><SchemaGrant access="all"/>${filters}</Role>`;

export const tenantSchema = (roles = roleOf('Tenant', TENANT_FILTERS)): string =>
  `<Schema name="Shop">${TENANT_CUBES}${roles}</Schema>`;
