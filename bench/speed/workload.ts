/** A query, and one plain statement that fetches the facts it needs. */
export interface Question {
  readonly name: string;
  readonly mdx: string;
  readonly sql: string;
}

const JOINS = {
  calendar: 'JOIN calendar ON day_key = order_day',
  product: 'JOIN product USING (product_id) JOIN category USING (category_id)',
  store: 'JOIN store USING (store_id)',
  customer: 'JOIN customer USING (customer_id)',
  closure: 'JOIN employee_closure USING (employee_id)',
};

function sales(tables: readonly (keyof typeof JOINS)[], keys: string, measures: string, where = 'TRUE'): string {
  const joins = tables.map((table) => JOINS[table]).join(' ');
  return `SELECT ${keys}, ${measures} FROM sales ${joins} WHERE ${where} GROUP BY ${keys}`;
}

const IN_2024 = 'year_number = 2024';
const MONTHS = 'Descendants([Time].[2024], [Time].[Month])';

export const WORKLOAD: readonly Question[] = [
  {
    name: 'Dashboard tile',
    mdx: `SELECT {[Measures].[Revenue], [Measures].[Margin]} ON 0, [Store].[Region].Members ON 1
      FROM [Sales] WHERE [Time].[2024].[Q2]`,
    sql: sales(['calendar', 'store'], 'region', 'sum(revenue), sum(cost)', `${IN_2024} AND quarter_name = 'Q2'`),
  },
  {
    name: 'Pivot with totals',
    mdx: `SELECT NON EMPTY Descendants([Time].[2024], [Time].[Month], SELF_AND_BEFORE) ON 0,
      NON EMPTY Descendants([Store].[All Stores], [Store].[Country], SELF_AND_BEFORE)
        * Descendants([Product].[All Products], [Product].[Category], SELF_AND_BEFORE) ON 1 FROM [Sales]`,
    sql: sales(['calendar', 'store', 'product'], 'month_number, country, category_id', 'sum(revenue)', IN_2024),
  },
  {
    name: 'Distinct counts with totals',
    mdx: `SELECT [Channel].Members ON 0, Descendants([Time].[2024], [Time].[Month], SELF_AND_BEFORE) ON 1
      FROM [Sales] WHERE [Measures].[Customers]`,
    sql: `SELECT count(DISTINCT customer_id) FROM sales ${JOINS.calendar} WHERE ${IN_2024}
      GROUP BY ROLLUP (channel), ROLLUP (quarter_name, month_number)`,
  },
  {
    name: 'Large grid',
    mdx: `SELECT [Time].[Month].Members * {[Measures].[Units], [Measures].[Revenue], [Measures].[Profit]} ON 0,
      [Product].[Product].Members ON 1 FROM [Sales]`,
    sql: sales(['calendar'], 'year_number, month_number, product_id', 'sum(quantity), sum(revenue), sum(cost)'),
  },
  {
    name: 'Drill into a city',
    mdx: `SELECT {[Measures].[Units], [Measures].[Lines]} ON 0, NON EMPTY [Customer].[Ireland].[Dublin].Children ON 1
      FROM [Sales]`,
    sql: sales(['customer'], 'customer_id, customer_name', 'sum(quantity), count(*)', "city = 'Dublin'"),
  },
  {
    name: 'Sparse crossjoin',
    mdx: `SELECT {[Measures].[Profit], [Measures].[Margin]} ON 0,
      NON EMPTY [Store].[Store].Members * [Channel].[Channel].Members * [Product].[Product].Members ON 1
      FROM [Sales] WHERE [Time].[2024].[Q3].[Aug]`,
    sql: sales(
      ['calendar'],
      'store_id, channel, product_id',
      'sum(revenue), sum(cost)',
      `${IN_2024} AND month_number = 8`,
    ),
  },
  {
    name: 'Time intelligence',
    mdx: `WITH MEMBER [Measures].[To Date] AS Sum(Ytd([Time].CurrentMember), [Measures].[Revenue])
      MEMBER [Measures].[Change] AS [Measures].[Revenue] - ([Measures].[Revenue], [Time].CurrentMember.PrevMember)
      SELECT ${MONTHS} * {[Measures].[To Date], [Measures].[Change]} ON 0, [Product].[Product].Members ON 1 FROM [Sales]`,
    sql: sales(
      ['calendar'],
      'year_number, month_number, product_id',
      'sum(revenue)',
      'day_key BETWEEN 20231201 AND 20241231',
    ),
  },
  {
    name: 'Share of parent',
    mdx: `WITH MEMBER [Measures].[Share] AS [Measures].[Units] / ([Measures].[Units], [Product].CurrentMember.Parent)
      SELECT [Store].[Country].Members * {[Measures].[Share]} ON 0,
      Descendants([Product].[Department].Members, [Product].[Product], SELF_AND_BEFORE) ON 1 FROM [Sales]`,
    sql: sales(['store'], 'country, product_id', 'sum(quantity)'),
  },
  {
    name: 'Top ten customers',
    mdx: `SELECT {[Measures].[Revenue]} ON 0, TopCount([Customer].[Customer].Members, 10, [Measures].[Revenue]) ON 1
      FROM [Sales]`,
    sql: `${sales(['customer'], 'customer_id, customer_name', 'sum(revenue)')} ORDER BY 3 DESC LIMIT 10`,
  },
  {
    name: 'Count over a threshold',
    mdx: `WITH MEMBER [Measures].[Big] AS Count(Filter([Customer].[Customer].Members, [Measures].[Units] > 5))
      SELECT {[Measures].[Big]} ON 0, [Time].[2024].Children ON 1 FROM [Sales]`,
    sql: sales(['calendar'], 'quarter_name, customer_id', 'sum(quantity)', IN_2024),
  },
  {
    name: 'Multi-select slicer',
    mdx: `SELECT {[Measures].[Units], [Measures].[Customers]} ON 0, [Product].[Category].Members ON 1 FROM [Sales]
      WHERE {[Time].[2024].[Q1].[Feb] : [Time].[2024].[Q3].[Sep]} * {[Store].[Europe].[UK], [Store].[Americas]}`,
    sql: sales(
      ['calendar', 'store', 'product'],
      'category_id',
      'sum(quantity), count(DISTINCT customer_id)',
      `${IN_2024} AND month_number BETWEEN 2 AND 9 AND (country = 'UK' OR region = 'Americas')`,
    ),
  },
  {
    name: 'Distinct count to date',
    mdx: `WITH MEMBER [Measures].[Reach] AS Aggregate(Ytd([Time].CurrentMember), [Measures].[Customers])
      SELECT [Store].[Region].Members ON 0, ${MONTHS} ON 1 FROM [Sales] WHERE [Measures].[Reach]`,
    sql: sales(['calendar', 'store'], 'region, customer_id', 'min(month_number)', IN_2024),
  },
  {
    name: 'Parent-child',
    mdx: 'SELECT [Order Date].[2024].Children ON 0, [Employee].[Employee].Members ON 1 FROM [Orders]',
    sql: sales(['calendar', 'closure'], 'quarter_name, manager_id', 'sum(revenue)', IN_2024),
  },
  {
    name: 'Virtual cube',
    mdx: `SELECT {[Measures].[Revenue], [Measures].[Refunds], [Measures].[Return Rate]} ON 0,
      NON EMPTY [Store].[Country].Members * [Product].[Brand].Members ON 1 FROM [Business]`,
    sql: sales(
      ['store', 'product'],
      'country, category_id, brand',
      "sum(revenue), sum(revenue) FILTER (WHERE outcome = 'Returned')",
    ),
  },
];
