import type { Duplex } from 'node:stream';

const DATA_ROW = 0x44;
const READY_FOR_QUERY = 0x5a;
/** A message starts with its type, in one byte, and its length, in four. */
const HEADER = 5;

type Listener = (bytes: Buffer) => void;

/** Rows as they came over the wire: each of `starts` is the place in `bytes` of a row's first field. */
export interface WireRows {
  readonly bytes: Buffer;
  readonly starts: readonly number[];
}

/**
 * Takes the rows of one statement off a socket before `pg` sees them, and passes every other message on. `pg` would
 * make a string of each field, which costs several times more than all the rest of reading a result.
 */
export class RowTap {
  readonly #socket: Duplex;
  readonly #listeners: Listener[];
  readonly #onRows: (rows: WireRows) => void;
  /** The start of a message that has not all arrived, and how many bytes it lacks. */
  #partial: Buffer[] = [];
  #lacking = 0;

  /**
   * Does nothing unless `pg` reads the socket as it is known to: through one listener, which is given bytes. Any other
   * listener would miss the rows. The tap removes itself when the server is ready for the next statement.
   */
  static install(socket: Duplex, onRows: (rows: WireRows) => void): void {
    if (socket.listenerCount('data') !== 1 || socket.listenerCount('readable') > 0 || socket.readableEncoding) return;
    const tap = new RowTap(socket, onRows);
    for (const listener of tap.#listeners) socket.off('data', listener);
    socket.on('data', tap.#onData);
  }

  private constructor(socket: Duplex, onRows: (rows: WireRows) => void) {
    this.#socket = socket;
    this.#listeners = socket.listeners('data') as Listener[];
    this.#onRows = onRows;
  }

  readonly #onData = (chunk: Buffer): void => {
    this.#partial.push(chunk);
    this.#lacking -= chunk.length;
    if (this.#lacking > 0) return;
    const bytes = this.#partial.length === 1 ? chunk : Buffer.concat(this.#partial);
    this.#partial = [];

    const starts: number[] = [];
    const others: Buffer[] = [];
    let at = 0;
    while (at < bytes.length) {
      const end = at + HEADER > bytes.length ? at + HEADER : at + 1 + bytes.readUInt32BE(at + 1);
      this.#lacking = end - bytes.length;
      if (end > bytes.length) {
        this.#partial = [bytes.subarray(at)];
        break;
      }
      if (bytes[at] === READY_FOR_QUERY) {
        this.#remove();
        others.push(bytes.subarray(at));
        break;
      }
      // The count of fields, in two bytes, comes first.
      if (bytes[at] === DATA_ROW) starts.push(at + HEADER + 2);
      else others.push(bytes.subarray(at, end));
      at = end;
    }

    if (starts.length > 0) this.#onRows({ bytes, starts });
    for (const message of others) for (const listener of this.#listeners) listener(message);
  };

  #remove(): void {
    this.#socket.off('data', this.#onData);
    for (const listener of this.#listeners) this.#socket.on('data', listener);
  }
}
