import { createEngine, type Engine, type Settings } from '@cubewright/rolap';
import { openSample, sampleSchema } from '@cubewright/sample';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { createXmlaHandler, type XmlaHandler, type XmlaOptions } from '../src/index.ts';
import { parseXml, type XmlElement } from '../src/xml/parse-xml.ts';

export const XMLA = 'urn:schemas-microsoft-com:xml-analysis';

export interface Sample {
  engine: Engine;
  database: Awaited<ReturnType<typeof openSample>>;
  /** The first value that some SQL gives. */
  sql(text: string): Promise<number>;
  /** A client of a new handler, whose catalog is Shop. */
  client(options?: Partial<XmlaOptions>): Client;
  /** A client of the sample under other settings, for one test. */
  clientWith(settings: Partial<Settings>): Promise<Client>;
}

export function useSample(): Sample {
  const sample = {
    sql: async (text) => Number((await sample.database.execute(text)).rows[0]![0]),
    client: (options) => new Client(createXmlaHandler({ catalogs: { Shop: sample.engine }, ...options })),
    clientWith: async (settings) => {
      const engine = await createEngine({ schema: sampleSchema, database: sample.database, settings });
      onTestFinished(() => engine.close());
      return sample.client({ catalogs: { Shop: engine } });
    },
  } as Sample;
  beforeAll(async () => {
    sample.database = await openSample();
    sample.engine = await createEngine({ schema: sampleSchema, database: sample.database });
  }, 60_000);
  afterAll(async () => {
    await sample.engine.close();
    await sample.database.close();
  });
  return sample;
}

type Fields = Record<string, string | number | string[]>;

export interface Extras {
  readonly properties?: Fields;
  readonly session?: string;
  /** XML, as are the next. */
  readonly header?: string;
  readonly parameters?: string;
  readonly init?: RequestInit;
}

const asText = (text: unknown): string =>
  `${text}`.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

function elements(fields: Fields = {}): string {
  return Object.entries(fields)
    .flatMap(([name, values]) => [values].flat().map((value) => `<${name}>${asText(value)}</${name}>`))
    .join('');
}

function envelope(method: string, content: string, { properties, session, header = '' }: Extras): string {
  const headers = session === undefined ? header : `<Session xmlns="${XMLA}" SessionId="${session}"/>`;
  return (
    `<s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/"><s:Header>${headers}</s:Header><s:Body>` +
    `<${method} xmlns="${XMLA}">${content}<Properties><PropertyList>${elements(properties)}</PropertyList></Properties>` +
    `</${method}></s:Body></s:Envelope>`
  );
}

export function discoverXml(rowset: string, restrictions: Fields = {}, extras: Extras = {}): string {
  const list = `<Restrictions><RestrictionList>${elements(restrictions)}</RestrictionList></Restrictions>`;
  return envelope('Discover', `<RequestType>${rowset}</RequestType>${list}`, extras);
}

export function commandXml(command: string, extras: Extras = {}): string {
  return envelope(
    'Execute',
    `<Command>${command}</Command><Parameters>${extras.parameters ?? ''}</Parameters>`,
    extras,
  );
}

export function executeXml(statement: string, extras: Extras = {}): string {
  return commandXml(`<Statement>${asText(statement)}</Statement>`, extras);
}

class Client {
  constructor(readonly handler: XmlaHandler) {}

  post(body: RequestInit['body'], init?: RequestInit): Promise<Response> {
    return this.handler(new Request('http://localhost/xmla', { method: 'POST', body, ...init }));
  }

  async send(body: RequestInit['body'], init?: RequestInit): Promise<Answer> {
    return new Answer(await (await this.post(body, init)).text());
  }

  discover(rowset: string, restrictions?: Fields, extras?: Extras): Promise<Answer> {
    return this.send(discoverXml(rowset, restrictions, extras), extras?.init);
  }

  execute(statement: string, extras?: Extras): Promise<Answer> {
    return this.send(executeXml(statement, extras), extras?.init);
  }

  async begin(init?: RequestInit): Promise<string> {
    const answer = await this.execute('', { header: `<BeginSession xmlns="${XMLA}"/>`, init });
    return answer.all('Session')[0]!.attributes.SessionId!;
  }
}

const decodeName = (name: string): string =>
  name.replace(/_x([\dA-F]{4})_/g, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));

/** A response, which must be well-formed. */
export class Answer {
  private readonly root: XmlElement;

  constructor(readonly text: string) {
    this.root = parseXml(text);
  }

  all(name: string, under = this.root): XmlElement[] {
    return under.children.flatMap((child) => (child.name === name ? [child] : this.all(name, child)));
  }

  /** The code of its fault. */
  get fault(): string | undefined {
    return this.all('faultcode')[0]?.text.split('.')[1];
  }

  /** The children of each element of a name, as text by name. A fault fails the test. */
  records(name: string, under?: XmlElement): Record<string, string>[] {
    if (this.fault) throw new Error(this.all('faultstring')[0]!.text);
    return this.all(name, under).map(({ children }) =>
      Object.fromEntries(children.map((child) => [decodeName(child.name), child.text])),
    );
  }

  get rows(): Record<string, string>[] {
    return this.records('row');
  }

  column(name: string): (string | undefined)[] {
    return this.rows.map((row) => row[name]);
  }

  members(axis: string): Record<string, string>[] {
    return this.records(
      'Member',
      this.all('Axis').find(({ attributes }) => attributes.name === axis),
    );
  }

  get numbers(): number[] {
    return this.records('Cell').map((cell) => Number(cell.Value));
  }
}
