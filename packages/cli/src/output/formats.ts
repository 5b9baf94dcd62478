import type { SelectStatement } from '@cubewright/mdx-parser';

export const outputFormats = ['table', 'json', 'csv', 'markdown', 'xlsx', 'mondrian'] as const;

export type OutputFormat = (typeof outputFormats)[number];

export interface RenderOptions {
  readonly color: boolean;
  /** Whether a sheet gains columns for its levels and filters. */
  readonly annotate?: boolean | undefined;
  /** What was asked, if it was a SELECT. */
  readonly statement?: SelectStatement | undefined;
}
