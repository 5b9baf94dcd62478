import { once } from 'node:events';
import { Agent, type IncomingMessage, request } from 'node:http';
import type { Value } from './cases.ts';

const timeoutMs = 300_000;

/** One connection, one request at a time. */
export class XmlaClient {
  private readonly agent = new Agent({ keepAlive: true, maxSockets: 1 });

  constructor(
    private readonly url: string,
    private readonly properties: Readonly<Record<string, string>>,
  ) {
    const { protocol, hostname } = new URL(url);
    if (protocol !== 'http:' || !/^(localhost|127\.\d+\.\d+\.\d+|\[::1\])$/.test(hostname)) {
      throw new Error(`${url} is not an http URL on loopback.`);
    }
  }

  /** The body of the answer. */
  async execute(mdx: string): Promise<Buffer> {
    const sent = request(this.url, { method: 'POST', agent: this.agent, headers: { 'content-type': 'text/xml' } });
    sent.setTimeout(timeoutMs, () => sent.destroy(new Error('No answer came in time.')));
    sent.end(xmlaEnvelope(mdx, this.properties));
    const response: IncomingMessage = (await once(sent, 'response'))[0];
    const chunks: Buffer[] = await response.toArray();
    if (response.statusCode !== 200) throw new Error(`HTTP ${response.statusCode} ${chunks.join('')}`);
    return Buffer.concat(chunks);
  }

  close(): void {
    this.agent.destroy();
  }
}

export function xmlaEnvelope(mdx: string, given: Readonly<Record<string, string>> = {}): string {
  const properties = Object.entries({ Format: 'Multidimensional', AxisFormat: 'TupleFormat', ...given });
  return `<Envelope xmlns="http://schemas.xmlsoap.org/soap/envelope/"><Body>
      <Execute xmlns="urn:schemas-microsoft-com:xml-analysis">
        <Command>${element('Statement', mdx)}</Command>
        <Properties><PropertyList>${properties.map(([name, text]) => element(name, text)).join('')}</PropertyList></Properties>
      </Execute></Body></Envelope>`;
}

function element(name: string, text: string): string {
  return `<${name}>${text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')}</${name}>`;
}

/** @throws for a fault, or an answer that was cut short. */
export function cellsOf(answer: Buffer): Value[] {
  const xml = answer.toString();
  const fault = /<faultstring>([^<]*)/.exec(xml)?.[1];
  if (fault !== undefined) throw new Error(fault);
  if (!/<CellData[\s\S]*Envelope>\s*$/.test(xml)) throw new Error('The answer is not a whole data set.');

  const cells: Value[] = [];
  for (const [, ordinal, content = ''] of xml.matchAll(/<Cell CellOrdinal="(\d+)"\s*(?:\/>|>(.*?)<\/Cell>)/gs)) {
    const text = /<Value[^>/]*>([^<]+)</.exec(content)?.[1];
    cells[Number(ordinal)] = text === undefined ? null : Number.isNaN(Number(text)) ? text : Number(text);
  }
  return cells;
}
