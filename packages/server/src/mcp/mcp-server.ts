/** The Model Context Protocol. This module loads the SDK, so it is imported only once a client needs it. */
import { createMcpHandler, McpServer, type StandardSchemaWithJSON } from '@modelcontextprotocol/server';
import { serveStdio } from '@modelcontextprotocol/server/stdio';
import { messageOf } from '../basics/errors.ts';
import { boundedJson, boundedText } from './bounded.ts';
import { type ApiHandler, JsonApi } from './json-api.ts';
import { TOOLS, type Tool } from './tools.ts';

export interface McpOptions {
  readonly api: ApiHandler;
  readonly locale?: string | undefined;
  onError(error: unknown): void;
}

/** That of the tools, which is not the package's. */
const VERSION = '1';

/** Each request has a server of its own, so nothing of one caller's is kept for another, and any worker can answer. */
export function answerMcp(request: Request, maxRequestBodySize: number, options: McpOptions): Promise<Response> {
  // Nothing changes that a client could subscribe to, and an open stream would hold up a shutdown.
  const settings = { maxRequestBodySize, maxSubscriptions: 0, onerror: options.onError };
  return createMcpHandler(() => mcpServer(options), settings).fetch(request);
}

/** Answers on standard input and output, until the input ends. */
export async function answerMcpOnStdio(options: McpOptions): Promise<void> {
  const ended = new Promise((resolve) => process.stdin.once('end', resolve).once('close', resolve));
  const connection = serveStdio(() => mcpServer(options), { onerror: options.onError });
  await ended;
  await connection.close();
}

function mcpServer({ api, locale }: McpOptions): McpServer {
  const server = new McpServer(
    { name: 'cubewright', version: VERSION },
    { capabilities: { tools: { listChanged: false } } },
  );
  for (const tool of TOOLS) {
    const annotations = { readOnlyHint: true, openWorldHint: false };
    server.registerTool(
      tool.name,
      { description: tool.description, inputSchema: schemaOf(tool), annotations },
      async (input, { mcpReq }) => {
        try {
          const answer = await tool.answer(input, new JsonApi(api, locale, mcpReq.signal));
          return { content: [{ type: 'text', text: boundedJson(answer) }] };
        } catch (error) {
          return { content: [{ type: 'text', text: boundedText(messageOf(error)) }], isError: true };
        }
      },
    );
  }
  return server;
}

/** It describes the input, and leaves the checking to the API. */
function schemaOf({ input }: Tool): StandardSchemaWithJSON<Record<string, unknown>> {
  return {
    '~standard': {
      version: 1,
      vendor: 'cubewright',
      validate: (value) => ({ value: value as Record<string, unknown> }),
      jsonSchema: { input: () => input, output: () => input },
    },
  };
}
