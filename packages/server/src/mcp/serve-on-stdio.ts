import type { Engine, QueryOptions } from '@cubewright/rolap';
import { createWorkbenchHandler } from '@cubewright/workbench';

export interface StdioOptions extends Pick<QueryOptions, 'role' | 'attributes' | 'locale'> {
  readonly catalogs: Readonly<Record<string, Engine>>;
  /** Told of the failures whose detail the client is not shown. */
  onError(error: unknown): void;
}

/** Serves MCP to the program that started this one, until that closes the input. */
export async function serveMcpOnStdio({ catalogs, role, attributes, locale, onError }: StdioOptions): Promise<void> {
  const { answerMcpOnStdio } = await import('./mcp-server.ts');
  const api = createWorkbenchHandler({ catalogs, identify: () => ({ role, attributes }), onError });
  await answerMcpOnStdio({ api, locale, onError });
}
