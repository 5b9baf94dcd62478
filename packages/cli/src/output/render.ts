import { csvRecords, type Sheet, sheetOfFacts, sheetOfResult } from '@cubewright/query';
import type { DrillthroughResult, QueryResult, Result } from '@cubewright/rolap';
import type { OutputFormat, RenderOptions } from './formats.ts';
import { renderFactsJson, renderJson } from './json.ts';
import { renderMarkdown } from './markdown.ts';
import { renderMondrianText } from './mondrian-text.ts';
import { renderPlainTable } from './plain-table.ts';
import { renderTable } from './table.ts';

export type Answer = (Result & Pick<QueryResult, 'age'>) | DrillthroughResult;

/** Lines that are safe for a terminal, or the bytes of a file. */
export type Rendered = Iterable<string> | Uint8Array;

export async function render(answer: Answer, format: OutputFormat, options: RenderOptions): Promise<Rendered> {
  const isResult = 'cellCount' in answer;
  const sheet = (): Sheet => (isResult ? sheetOfResult(answer, options) : sheetOfFacts(answer));
  switch (format) {
    case 'table':
      return isResult ? renderTable(answer, options) : renderPlainTable(sheet());
    case 'mondrian':
      return isResult ? renderMondrianText(answer) : renderPlainTable(sheet());
    case 'json':
      return isResult ? renderJson(answer) : renderFactsJson(answer);
    case 'csv':
      return csvRecords(sheet());
    case 'markdown':
      return renderMarkdown(sheet());
    case 'xlsx':
      return workbookOf(sheet());
  }
}

async function workbookOf(sheet: Sheet): Promise<Uint8Array> {
  const { toXlsx } = await import('@cubewright/query/xlsx');
  return new Uint8Array(await (await toXlsx(sheet)).arrayBuffer());
}
