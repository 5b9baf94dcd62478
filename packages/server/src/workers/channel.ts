import type { EventEmitter } from 'node:events';
import { EngineError, type EngineErrorCode } from '@cubewright/rolap';
import { messageOf } from '../basics/errors.ts';

/** An object whose methods take and give JSON. */
export type Calls<T> = { [Name in keyof T]: (...args: never[]) => Promise<unknown> };

/** A worker as its primary sees it, or the reverse. */
export interface Port extends EventEmitter {
  send(message: Message, callback: (error: Error | null) => void): unknown;
}

type Message = Call | Reply;

interface Call {
  readonly id: number;
  readonly method: string;
  readonly args: readonly unknown[];
}

interface Reply {
  readonly replyTo: number;
  readonly result?: unknown;
  readonly error?: { readonly code: EngineErrorCode; readonly message: string; readonly suggestions?: string[] };
}

/** The other process ended before it replied. */
export class Disconnected extends Error {}

/** Answers the other process's calls from `local`, and gives an object whose methods call that process. */
export function connect<Remote extends Calls<Remote>>(port: Port, local: object): Remote {
  const waiting = new Map<number, (reply: Reply | undefined) => void>();
  let lastId = 0;

  async function answer({ id, method, args }: Call): Promise<Reply> {
    try {
      return { replyTo: id, result: await Reflect.apply(Reflect.get(local, method), local, args) };
    } catch (error) {
      const { code, suggestions } = Object(error);
      return { replyTo: id, error: { code, message: messageOf(error), suggestions } };
    }
  }

  async function call(method: string, args: readonly unknown[]): Promise<unknown> {
    const id = ++lastId;
    const reply = await new Promise<Reply | undefined>((resolve) => {
      waiting.set(id, resolve);
      port.send({ id, method, args }, (error) => error && resolve(undefined));
    });
    waiting.delete(id);
    if (reply === undefined) throw new Disconnected('The other process has ended.');
    if (reply.error) throw new EngineError(reply.error);
    return reply.result;
  }

  port.on('message', async (message: Message) => {
    if ('replyTo' in message) waiting.get(message.replyTo)?.(message);
    // A caller that has ended needs no reply.
    else if ('method' in message) port.send(await answer(message), () => {});
  });
  port.once('disconnect', () => {
    for (const resolve of waiting.values()) resolve(undefined);
  });

  const methodOf =
    (_: object, method: string) =>
    (...args: unknown[]) =>
      call(method, args);
  return new Proxy({}, { get: methodOf }) as Remote;
}
