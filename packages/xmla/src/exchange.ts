import type { Engine } from '@cubewright/rolap';
import { localeOf } from '@cubewright/rolap/internal';
import { Catalogs } from './access/catalogs.ts';
import type { Call, Content } from './call.ts';
import { discover } from './discover/discover.ts';
import { execute } from './execute/execute.ts';
import type { XmlaOptions, XmlaUser } from './options.ts';
import { readBody } from './request/read-body.ts';
import { type Command, readRequest } from './request/read-request.ts';
import { answerEnvelope, EMPTY_ROOT } from './response/envelope.ts';
import { type Fault, faultOf, writeFault } from './response/fault.ts';
import { acceptsGzip, respond, wholeResponse } from './response/respond.ts';
import type { RunningRequests } from './sessions/running-requests.ts';
import { Session } from './sessions/session.ts';
import type { SessionStore } from './sessions/session-store.ts';
import type { UpdateTimes } from './update-times.ts';
import { XmlaError } from './xmla-error.ts';

/** What the requests of one handler share. */
export interface Service {
  readonly options: XmlaOptions;
  readonly sessions: SessionStore;
  readonly running: RunningRequests;
  readonly times: UpdateTimes;
}

const DEFAULT_MAX_REQUEST_BYTES = 4 * 1024 * 1024;
/** A timer set for longer fires at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** The life of one request, from its first byte to the last of its answer. */
export class Exchange {
  private readonly startedAt = performance.now();
  private readonly controller = new AbortController();
  private operation = 'UNKNOWN';
  private user: XmlaUser | undefined;
  private catalog: string | undefined;
  private timer: NodeJS.Timeout | undefined;
  private hasEnded = false;

  constructor(
    private readonly service: Service,
    private readonly request: Request,
  ) {}

  async answer(): Promise<Response> {
    const { identify } = this.service.options;
    try {
      const user = identify === undefined ? {} : await identify(this.request);
      return isResponse(user) ? user : await this.answerAs(user);
    } catch (error) {
      return wholeResponse(writeFault(this.fail(error)));
    }
  }

  private async answerAs(user: XmlaUser): Promise<Response> {
    const { request, service } = this;
    const { options } = service;
    // An `identify` that gives nothing must not let the request in.
    if (typeof user !== 'object' || user === null) throw new TypeError('identify gave no user and no Response.');
    this.user = user;
    request.signal.addEventListener('abort', this.hangUp);
    if (request.signal.aborted) this.hangUp();

    const body = await readBody(request, options.maxRequestBytes ?? DEFAULT_MAX_REQUEST_BYTES);
    const { session: header, properties, command } = readRequest(body);
    const session = header && (await Session.open(service.sessions, header, user.name));
    this.controller.signal.throwIfAborted();
    if (session !== undefined && command.kind !== 'cancel') service.running.add(session.key, this.controller);
    this.limitTime(Number(properties.get('Timeout')));

    let content: Content;
    try {
      content = await this.run(command, this.callOf(user, properties, session));
    } catch (error) {
      // A fault has no header, so the client never learns of a session that it began.
      if (header?.action === 'begin') await session?.end();
      throw error;
    } finally {
      if (header?.action === 'end') await session?.end();
    }
    return respond(answerEnvelope(command.kind === 'discover' ? 'Discover' : 'Execute', session?.key.id), content, {
      gzip: options.compress !== false && acceptsGzip(request),
      onEnd: () => this.end(),
      onBreak: (error) => new Error(this.fail(error).text),
    });
  }

  private callOf(user: XmlaUser, properties: ReadonlyMap<string, string>, session: Session | undefined): Call {
    const { options, times } = this.service;
    const locale = localeOf(properties.get('LocaleIdentifier'));
    const { signal } = this.controller;
    const onUse = (engine: Engine): void => options.onUse?.(engine, this.request);
    const catalogs = new Catalogs({ engines: options.catalogs, onUse, user, properties, locale, signal });
    this.catalog = catalogs.currentName;
    return {
      user,
      catalogs,
      properties,
      times,
      session,
      url: options.url ?? this.request.url.split('?', 1)[0]!,
      isAuthenticated: options.identify !== undefined,
      name: (operation) => {
        this.operation = operation;
      },
      report: (error) => options.onError?.(error, this.request),
    };
  }

  private async run(command: Command, call: Call): Promise<Content> {
    if (command.kind === 'discover') return discover(command.rowset, command.restrictions, call);
    if (command.kind === 'statement') return execute(command.text, command.parameters, call);

    call.name('CANCEL');
    const { sessions, running, options } = this.service;
    const id = command.sessionId ?? call.session?.key.id;
    if (id === undefined) throw new XmlaError('XMLA_NO_SESSION', 'Cancel needs a Session header or a SessionID.');
    const target = await Session.open(sessions, { action: 'use', id }, call.user.name);
    running.cancel(target.key);
    await options.onCancel?.(target.key);
    return [EMPTY_ROOT];
  }

  private limitTime(seconds: number): void {
    if (!(seconds > 0)) return;
    const stop = (): void =>
      this.controller.abort(new XmlaError('LIMIT_TIMEOUT', `The request took more than its Timeout of ${seconds} s.`));
    this.timer = setTimeout(stop, Math.min(seconds * 1000, LONGEST_DELAY));
  }

  private readonly hangUp = (): void => {
    this.controller.abort(new XmlaError('LIMIT_CANCELLED', 'The client hung up.'));
    this.end('LIMIT_CANCELLED');
  };

  private fail(error: unknown): Fault {
    const { reason } = this.controller.signal;
    const fault = faultOf(reason instanceof XmlaError ? reason : error);
    if (fault.isMasked && !this.hasEnded) this.service.options.onError?.(error, this.request);
    this.end(fault.code);
    return fault;
  }

  private end(errorCode?: string): void {
    if (this.hasEnded) return;
    this.hasEnded = true;
    clearTimeout(this.timer);
    this.request.signal.removeEventListener('abort', this.hangUp);
    this.service.running.remove(this.controller);

    const { operation, catalog } = this;
    const milliseconds = performance.now() - this.startedAt;
    this.service.options.onAnswer?.(
      { operation, user: this.user?.name, catalog, errorCode, milliseconds },
      this.request,
    );
  }
}

/** Some servers replace the global `Response`, so `instanceof` could take a refusal for a user. */
function isResponse(value: XmlaUser | Response): value is Response {
  return typeof value === 'object' && value !== null && 'status' in value && 'headers' in value;
}
