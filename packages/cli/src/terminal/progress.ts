const quietMilliseconds = 1000;

/** Shows on one line of a terminal how long some work has taken, once it is slow. Gives the function that clears it. */
export function showProgress(stream: NodeJS.WriteStream): () => void {
  if (!stream.isTTY || process.env.TERM === 'dumb') return () => {};
  const start = performance.now();
  let isShown = false;
  const timer = setInterval(() => {
    isShown = true;
    stream.write(`\rWorking for ${Math.round((performance.now() - start) / 1000)} s. Ctrl-C cancels.\r`);
  }, quietMilliseconds);

  return () => {
    clearInterval(timer);
    if (isShown) stream.clearLine(0);
  };
}
