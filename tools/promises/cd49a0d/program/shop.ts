import type { Result } from '@cubewright/rolap';

export const PIVOT = `
  WITH MEMBER [Measures].[Gross] AS WithTax([Measures].[Revenue]), FORMAT_STRING = '0.0'
  SELECT {[Measures].[Units], [Measures].[Price], [Measures].[Buyers], [Measures].[Gross]} ON 0,
    {[Store].[All Stores], [Best]} ON 1
  FROM [Sales] WHERE [Time].[2025]`;

export const TOTALS = 'SELECT [Time].[Year].Members ON 0, [Store].[Country].Members ON 1 FROM [Sales]';

export function summaryOf(result: Pick<Result, 'axes' | 'cellCount' | 'cell'>): string[] {
  const axes = result.axes.map(({ tuples }) => tuples.flat().map(({ uniqueName }) => uniqueName));
  const cells = Array.from({ length: result.cellCount }, (_, ordinal) => result.cell(ordinal).formatted);
  return [...axes, cells].map((texts) => texts.join(' | '));
}
