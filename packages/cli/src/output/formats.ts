import type { Result } from '@cubewright/rolap';

export interface RenderOptions {
  readonly color: boolean;
}

/** Turns a result into lines that are safe for a terminal. */
export type Render = (result: Result, options: RenderOptions) => Iterable<string>;

/** By the name that `--format` takes. Each is loaded when it is used. */
export const outputFormats = {
  table: async () => (await import('./table.ts')).renderTable,
  json: async () => (await import('./json.ts')).renderJson,
  csv: async () => (await import('./csv.ts')).renderCsv,
} satisfies Record<string, () => Promise<Render>>;

export type OutputFormat = keyof typeof outputFormats;
