/**
 * A file of answers, as JSON Lines: a header, then one line for each query as soon as it is answered. So a run that is
 * killed loses at most its last line. Only the queries are held in memory; an answer is read when it is wanted.
 *
 *     {"format":"cubewright-answers","version":1,"from":"http://bi.example/xmla, catalog Shop","madeAt":"…"}
 *     {"query":{"mdx":"SELECT FROM [Sales]","source":"a.mdx:1","count":1},"answer":{…},"milliseconds":12}
 */
import { type FileHandle, open } from 'node:fs/promises';
import { z } from 'zod';
import { configError, messageOf } from '../../config/config-error.ts';
import { unreadable } from '../../config/read-file.ts';
import { parseJson, queryOf } from '../../query-log/json-lines.ts';
import type { DistinctQuery } from '../../query-log/logged-query.ts';
import { identityOf } from '../../query-log/read-query-logs.ts';
import { type Reply, replyModel } from './answer.ts';

const FORMAT = 'cubewright-answers';
const VERSION = 1;
const NEWLINE = 0x0a;

const headerModel = z.object({ format: z.literal(FORMAT), version: z.number(), from: z.string(), madeAt: z.string() });
const originModel = z.object({ source: z.string(), count: z.number() });

type Header = z.infer<typeof headerModel>;

interface Entry {
  readonly query: DistinctQuery;
  readonly start: number;
  readonly length: number;
}

export class Recording {
  private readonly entries = new Map<string, Entry>();
  /** The end of the last whole line. */
  private end = 0;
  private header: Header | undefined;

  private constructor(
    readonly path: string,
    private readonly file: FileHandle,
  ) {}

  static async read(path: string): Promise<Recording> {
    const recording = await Recording.open(path, 'r');
    if (recording.header) return recording;
    await recording.close();
    throw configError('CONFIG_RECORDING', `${path} is empty.`);
  }

  /** Goes on with the file if it is there, unless `restart` is set. Any other kind of file is left as it is. */
  static async write(path: string, { from, restart }: { from: string; restart: boolean }): Promise<Recording> {
    const recording = await Recording.open(path, 'a+');
    try {
      await recording.begin(from, restart);
      return recording;
    } catch (error) {
      await recording.close();
      throw error;
    }
  }

  private static async open(path: string, flags: 'r' | 'a+'): Promise<Recording> {
    // It holds the user's data.
    const file = await open(path, flags, 0o600).catch((cause) => {
      throw unreadable(path, 'The recording', cause);
    });
    const recording = new Recording(path, file);
    try {
      await recording.index();
      return recording;
    } catch (error) {
      await file.close();
      throw (error as NodeJS.ErrnoException).syscall ? unreadable(path, 'The recording', error) : error;
    }
  }

  get madeAt(): string {
    return this.header!.madeAt;
  }

  get queries(): DistinctQuery[] {
    return [...this.entries.values()].map(({ query }) => query);
  }

  async find(query: DistinctQuery): Promise<Reply | undefined> {
    const entry = this.entries.get(identityOf(query));
    if (!entry) return undefined;
    const { buffer } = await this.file.read(Buffer.alloc(entry.length), 0, entry.length, entry.start);
    const { data } = replyModel.safeParse(JSON.parse(buffer.toString()));
    if (data) return data;
    throw configError('CONFIG_RECORDING', `In ${this.path}, the answer to ${entry.query.source} is damaged.`);
  }

  async add(query: DistinctQuery, reply: Reply): Promise<void> {
    const start = this.end;
    await this.append({ query, ...reply });
    this.entries.set(identityOf(query), { query, start, length: this.end - start });
  }

  close(): Promise<void> {
    return this.file.close();
  }

  private async begin(from: string, restart: boolean): Promise<void> {
    if (this.header && !restart) {
      if (this.header.from === from) return this.file.truncate(this.end);
      const message = `${this.path} has answers from ${this.header.from}, not ${from}. Add --restart to replace them.`;
      throw configError('CONFIG_RECORDING', message);
    }
    await this.file.truncate(0);
    this.entries.clear();
    this.end = 0;
    this.header = { format: FORMAT, version: VERSION, from, madeAt: new Date().toISOString() };
    await this.append(this.header);
  }

  private async append(content: object): Promise<void> {
    const bytes = Buffer.from(`${JSON.stringify(content)}\n`);
    await this.file.appendFile(bytes).catch((cause) => {
      throw configError('CONFIG_OUTPUT', `${this.path} cannot be written: ${messageOf(cause)}.`, { cause });
    });
    this.end += bytes.length;
  }

  private async index(): Promise<void> {
    let pieces: Buffer[] = [];
    let number = 0;
    for await (const chunk of this.file.createReadStream({ start: 0, autoClose: false }) as AsyncIterable<Buffer>) {
      let from = 0;
      for (let stop = chunk.indexOf(NEWLINE); stop >= 0; stop = chunk.indexOf(NEWLINE, from)) {
        this.takeLine(Buffer.concat([...pieces, chunk.subarray(from, stop + 1)]), ++number);
        pieces = [];
        from = stop + 1;
      }
      pieces.push(chunk.subarray(from));
    }
    if (!this.header && pieces.some((piece) => piece.length > 0)) throw this.notARecording();
  }

  private takeLine(bytes: Buffer, number: number): void {
    const text = bytes.toString().trim();
    if (!this.header) this.header = this.readHeader(text);
    else if (text !== '') {
      const place = `Line ${number} of ${this.path}`;
      const { query: written } = Object(parseJson(text, place)) as { query?: unknown };
      const { data: origin } = originModel.safeParse(written);
      if (!origin) throw configError('CONFIG_RECORDING', `${place} is not a recorded answer.`);
      const query = { ...queryOf(written, place), ...origin };
      this.entries.set(identityOf(query), { query, start: this.end, length: bytes.length });
    }
    this.end += bytes.length;
  }

  private readHeader(text: string): Header {
    if (!text.startsWith('{') || !text.includes(FORMAT)) throw this.notARecording();
    const { data } = headerModel.safeParse(parseJson(text, `The first line of ${this.path}`));
    if (!data) throw this.notARecording();
    if (data.version === VERSION) return data;
    const message = `${this.path} is a recording of version ${data.version}, and this release reads version ${VERSION}.`;
    throw configError('CONFIG_RECORDING', message);
  }

  private notARecording(): Error {
    return configError('CONFIG_RECORDING', `${this.path} is not a file that compare --record wrote.`);
  }
}
