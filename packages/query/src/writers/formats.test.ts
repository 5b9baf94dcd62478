import { expect, test } from 'vitest';
import { currencyFormat } from '../values/currency-format.ts';
import { excelFormat } from './excel-format.ts';

test.each([
  ['Percent', '0.00%'],
  ['Fixed', '0'],
  ['$#,##0', '"$"#,##0'],
  ['CHF #,##0.00', '"CHF "#,##0.00'],
  ['#,##0" kr"\\.', '#,##0" kr."'],
  ['+0.0%;-0.0%;"flat";"none"', '"+"0.0%;"-"0.0%;"flat"'],
  ['0"%"', '0"%"'],
  ['0;;"nil"', '0;-0;"nil"'],
  ['0.0;', '0.0'],
  ['#,##0,, "M"', '#,##0,," M"'],
  ['|0%|style=green;|(0%)|style=red', '0%;"("0%")"'],
  ['[Red]0', '"[Red]"0'],
  ['Yes/No', undefined],
  ['yyyy-mm-dd', undefined],
  ['0.#0.0', undefined],
  [`0${'x'.repeat(300)}`, undefined],
  ['', undefined],
])('the format %j is %j in a workbook', (format, expected) => {
  expect(excelFormat(format)).toBe(expected);
});

test.each([
  ['Currency', 1234.5, '$1,234.50', '"$"#,##0.00;("$"#,##0.00)'],
  ['currency', -1234.5, '(1.234,50 €)', '#,##0.00" €";(#,##0.00" €")'],
  ['Currency', 1234.4, '￥1,234', '"￥"#,##0;("￥"#,##0)'],
  ['¤0', 5, '$5', '$0'],
  ['Currency', Number.NaN, 'NaN', undefined],
  ['$0', 5, '$5', undefined],
])('%s, which wrote %d as %s, is %s in full', (format, value, formatted, expected) => {
  expect(currencyFormat(format, value, formatted)).toBe(expected);
});
