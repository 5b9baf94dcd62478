export const outputFormats = ['table', 'json', 'csv', 'markdown', 'xlsx', 'mondrian'] as const;

export type OutputFormat = (typeof outputFormats)[number];

export interface RenderOptions {
  readonly color: boolean;
}
