const TICK_MILLISECONDS = 1000;

/** One line on a terminal that says how long some work has taken, once it is slow. */
export class Progress {
  private timer: NodeJS.Timeout | undefined;
  private isShown = false;

  constructor(private readonly stream: NodeJS.WriteStream) {}

  start(): void {
    if (!this.stream.isTTY || process.env.TERM === 'dumb') return;
    const start = performance.now();
    this.timer = setInterval(() => {
      this.isShown = true;
      this.stream.write(`\rWorking for ${Math.round((performance.now() - start) / 1000)} s. Ctrl-C cancels.\r`);
    }, TICK_MILLISECONDS);
  }

  /** Makes room for other output. The line comes back while the work goes on. */
  clear(): void {
    if (this.isShown) this.stream.clearLine(0);
    this.isShown = false;
  }

  stop(): void {
    clearInterval(this.timer);
    this.clear();
  }
}
