import type { Answer } from '../evaluate/evaluate.ts';
import type { Query } from '../query/query.ts';
import { toMdx } from '../query/to-mdx.ts';

/** As much of an engine as a comparison needs. It is declared here so that this package imports none of the engine. */
export interface Engine {
  query(mdx: string, options: { role?: string }): Promise<Result>;
  drillthrough(mdx: string, options: { role?: string }): Promise<{ readonly rows: readonly (readonly unknown[])[] }>;
  close(): Promise<void>;
}

interface Result {
  readonly axes: readonly { readonly tuples: readonly (readonly { readonly uniqueName: string }[])[] }[];
  readonly cellCount: number;
  cell(ordinal: number): { readonly value: unknown; readonly error?: Error };
}

export type EngineAnswer =
  Exclude<Answer, { kind: 'refusal' }> | { readonly kind: 'error'; readonly code: string; readonly message: string };

/** An error in one cell counts as an error of the query. */
export async function askEngine(engine: Engine, query: Query): Promise<EngineAnswer> {
  try {
    if (query.drillthrough) {
      const { rows } = await engine.drillthrough(toMdx(query), { role: query.role });
      return { kind: 'rows', rows: rows.map(([value]) => Number(value)).sort((one, other) => one - other) };
    }
    const result = await engine.query(toMdx(query), { role: query.role });
    return {
      kind: 'cells',
      axes: result.axes.map(({ tuples }) => tuples.map((tuple) => tuple.map((member) => member.uniqueName).join(', '))),
      cells: Array.from({ length: result.cellCount }, (_, ordinal) => numberIn(result.cell(ordinal))),
    };
  } catch (error) {
    const { code = 'CRASH', message } = error as Error & { code?: string };
    return { kind: 'error', code, message };
  }
}

function numberIn({ value, error }: ReturnType<Result['cell']>): number | null {
  if (error) throw error;
  if (value !== null && typeof value !== 'number') throw new Error(`A cell holds the ${typeof value} ${value}.`);
  return value;
}
