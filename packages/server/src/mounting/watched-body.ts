export interface WatchOptions {
  /** Ends the body with an error. */
  readonly signal: AbortSignal;
  readonly stallSeconds: number;
  onStall(): void;
  /** Called once: when all has been read, or reading was given up. */
  onEnd(): void;
}

/** The same bytes, as they are asked for. Without a socket of its own, this is how the server sees a response go out. */
export function watchedBody(body: ReadableStream<Uint8Array>, options: WatchOptions): ReadableStream<Uint8Array> {
  const { signal, stallSeconds, onStall, onEnd } = options;
  const reader = body.getReader();
  let timer: NodeJS.Timeout | undefined;
  let hasEnded = false;

  function awaitReader(): void {
    timer = setTimeout(onStall, stallSeconds * 1000).unref();
  }

  function end(): void {
    if (hasEnded) return;
    hasEnded = true;
    clearTimeout(timer);
    reader.cancel().catch(() => {});
    onEnd();
  }

  return new ReadableStream(
    {
      start(controller) {
        // An error, since a body that just ended would pass for the whole.
        const cutOff = (): void => {
          controller.error(new Error('The answer was cut off.'));
          end();
        };
        awaitReader();
        if (signal.aborted) cutOff();
        else signal.addEventListener('abort', cutOff);
      },
      async pull(controller) {
        clearTimeout(timer);
        const { done, value } = await reader.read().catch((error: unknown) => {
          end();
          throw error;
        });
        if (hasEnded) return;
        if (done) {
          controller.close();
          end();
        } else {
          controller.enqueue(value);
          awaitReader();
        }
      },
      cancel: end,
    },
    { highWaterMark: 0 },
  );
}
