import { openSample } from '@cubewright/sample';

export type Value = number | string | null;

export interface Case {
  readonly mdx: string;
  /** The values by cell ordinal. Empty cells at the end may be left out. */
  readonly cells: readonly Value[];
}

/** Each row of the SQL is a row of the result. */
const sampleQueries = [
  {
    mdx: 'SELECT {[Measures].[Revenue], [Measures].[Units], [Measures].[Orders]} ON 0 FROM [Sales]',
    sql: 'SELECT sum(revenue), sum(quantity), count(DISTINCT order_id) FROM sales',
  },
  {
    mdx: 'SELECT {[Measures].[Revenue], [Measures].[Margin]} ON 0, NON EMPTY [Time].[Month].Members ON 1 FROM [Sales]',
    sql: 'SELECT sum(revenue), 1 - sum(cost) / sum(revenue) FROM sales GROUP BY order_day // 100 ORDER BY order_day // 100',
  },
  {
    mdx: `SELECT {[Measures].[Units], [Measures].[Customers]} ON 0,
      NON EMPTY [Time].[Year].Members * [Store].[Region].Members ON 1 FROM [Sales] WHERE [Channel].[Online]`,
    sql: `SELECT sum(quantity), count(DISTINCT customer_id) FROM sales JOIN store USING (store_id)
      WHERE channel = 'Online' GROUP BY order_day // 10000, region ORDER BY order_day // 10000, region`,
  },
  {
    mdx: 'SELECT [Measures].[Revenue] ON 0, TopCount([Product].[Product].Members, 20, [Measures].[Revenue]) ON 1 FROM [Sales]',
    sql: 'SELECT sum(revenue) FROM sales GROUP BY product_id ORDER BY 1 DESC LIMIT 20',
  },
  {
    mdx: `WITH MEMBER [Measures].[To Date] AS Sum(Ytd(), [Measures].[Revenue])
      SELECT [Measures].[To Date] ON 0, Descendants([Time].[2025], [Time].[Month]) ON 1 FROM [Sales]`,
    sql: `SELECT sum(sum(revenue)) OVER (ORDER BY order_day // 100) FROM sales
      WHERE order_day // 10000 = 2025 GROUP BY order_day // 100 ORDER BY order_day // 100`,
  },
];

/** Queries of the sample that `cubewright demo` serves, with the answers that SQL gives. */
export async function sampleCases(): Promise<Case[]> {
  const database = await openSample();
  try {
    const cases: Case[] = [];
    for (const { mdx, sql } of sampleQueries)
      cases.push({ mdx, cells: (await database.execute(sql)).rows.flat().map(Number) });
    return cases;
  } finally {
    await database.close();
  }
}

export function sameCells(actual: readonly Value[], expected: readonly Value[]): boolean {
  return Array.from({ length: Math.max(actual.length, expected.length) }).every((_, ordinal) => {
    const [a, b] = [actual[ordinal] ?? null, expected[ordinal] ?? null];
    return a === b || (typeof a === 'number' && typeof b === 'number' && Math.abs(a - b) <= 1e-9 * Math.abs(b));
  });
}
