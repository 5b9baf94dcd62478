import { type CompleterResult, createInterface } from 'node:readline';
import { complete } from './completion.ts';
import { History } from './history.ts';
import type { Interpreter } from './interpreter.ts';

const HISTORY_SIZE = 1000;

/** Reads from the keyboard until `exit` or Ctrl-D. Ctrl-C cancels the running query, or drops the one being typed. */
export async function runPrompt(interpreter: Interpreter): Promise<void> {
  const { session } = interpreter;
  const reader = interpreter.newReader();
  const history = new History();
  let earlierLines = '';
  let isRunning = false;

  const completions = async (line: string): Promise<CompleterResult> => {
    const { engine, catalog } = await session.connection.open();
    const options = session.askerFor(catalog);
    const { choices, typed } = await complete(earlierLines + line, engine, options);
    return [[...choices], typed];
  };
  const lines = createInterface({
    input: process.stdin,
    output: process.stderr,
    history: history.read(),
    historySize: HISTORY_SIZE,
    removeHistoryDuplicates: true,
    // A schema that does not open is reported by the next query, not in the middle of a line.
    completer: (line, done) =>
      void completions(line).then(
        (found) => done(null, found),
        () => done(null, [[], line]),
      ),
  });
  const prompt = (): void => {
    lines.setPrompt(reader.isContinuing ? '? ' : '> ');
    lines.prompt();
  };

  lines.on('history', (all) => history.write(all));
  lines.on('SIGINT', () => {
    // The keyboard is in raw mode, so Ctrl-C comes here and is no signal.
    if (isRunning) return void process.emit('SIGINT');
    reader.end();
    earlierLines = '';
    lines.write(null, { ctrl: true, name: 'e' });
    lines.write(null, { ctrl: true, name: 'u' });
    process.stderr.write('^C\n');
    prompt();
  });

  session.terminal.warn('End a query with a semicolon. Tab completes names, and "help" lists the commands.');
  prompt();
  for await (const line of lines) {
    isRunning = true;
    interpreter.isInterrupted = false;
    await interpreter.runAll(reader.read(line));
    isRunning = false;
    if (interpreter.hasExited) break;
    earlierLines = reader.isContinuing ? `${earlierLines}${line}\n` : '';
    prompt();
  }
  lines.close();
}
