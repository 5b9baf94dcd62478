import { resolve } from 'node:path';
import { parseQuestion, type Question } from '../actions/ask.ts';
import { usageError } from '../config/config-error.ts';
import { readText } from '../config/read-file.ts';
import { type ExitCode, exitCodes } from '../exit-codes.ts';
import { cellErrors } from '../output/cell-errors.ts';
import type { Answer } from '../output/render.ts';
import { warningTexts } from '../output/warnings.ts';
import { describeFailure } from '../terminal/describe-failure.ts';
import { type Runner, shellCommands } from './commands.ts';
import { type Entry, EntryReader } from './entry-reader.ts';
import type { Session } from './session.ts';

/** Runs entries. One that fails is reported, and the next still runs. */
export class Interpreter implements Runner {
  /** How a run without a prompt should end. */
  exitCode: ExitCode = exitCodes.success;
  hasExited = false;
  /** Ctrl-C ends the files that are running, not only their current query. */
  isInterrupted = false;
  private readonly openFiles = new Set<string>();

  constructor(readonly session: Session) {}

  newReader(): EntryReader {
    return new EntryReader((word) => shellCommands.has(word));
  }

  async runAll(entries: readonly Entry[]): Promise<void> {
    for (const entry of entries) {
      if (this.hasExited || this.isInterrupted) return;
      if (this.session.options.debug) this.session.terminal.warn(`> ${entry.text}`);
      await this.reporting(() => this.run(entry));
    }
  }

  runText(text: string): Promise<void> {
    return this.runTexts([text]);
  }

  /** Each text is whole lines. A statement may go on in the next. */
  async runTexts(texts: Iterable<string> | AsyncIterable<string>): Promise<void> {
    const reader = this.newReader();
    for await (const text of texts) {
      await this.runAll(text.split(/\r\n?|\n/).flatMap((line) => reader.read(line)));
      if (this.hasExited || this.isInterrupted) return;
    }
    await this.runAll(reader.end());
  }

  async runFile(path: string): Promise<void> {
    const { session, openFiles } = this;
    if (openFiles.has(resolve(path))) throw usageError(`${path} runs itself.`);
    const text = await readText(path, 'The file');
    openFiles.add(resolve(path));
    await this.runText(text).finally(() => openFiles.delete(resolve(path)));
    session.lastFile = path;
    session.lastEntry = { kind: 'command', name: 'file', argument: path, text: `file ${path}` };
  }

  async repeat(): Promise<void> {
    const { lastEntry } = this.session;
    if (lastEntry === undefined) throw usageError('There is no query to run again.');
    await this.run(lastEntry);
  }

  async evaluate(question: Question): Promise<void> {
    const answer = await this.answer(question);
    if (answer === undefined || !('cellCount' in answer)) return;
    const { formatted, error } = answer.cell(0);
    if (error) throw error;
    await this.session.say([formatted]);
    this.warnOf(answer);
  }

  exit(): void {
    this.hasExited = true;
  }

  async reporting(work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      this.session.lastError = error;
      this.session.terminal.warn(describeFailure(error));
      this.exitCode = exitCodes.failure;
    }
  }

  private async run(entry: Entry): Promise<void> {
    const { session } = this;
    if (entry.kind === 'mdx' || entry.name === 'expr') session.lastEntry = entry;
    if (entry.kind === 'command') return shellCommands.get(entry.name)!.run(entry.argument, this);

    const { engine } = await session.connection.open();
    const answer = await this.answer(parseQuestion(entry.text, engine.settings));
    if (answer === undefined) return;
    await session.show(answer);
    this.warnOf(answer);
    for (const error of cellErrors(answer)) {
      session.terminal.warn(error);
      this.exitCode ||= exitCodes.failedCells;
    }
  }

  private warnOf(answer: Answer): void {
    for (const warning of warningTexts(answer)) this.session.terminal.warn(warning);
  }

  private async answer(question: Question): Promise<Answer | undefined> {
    const { session } = this;
    session.lastAnswer = await session.answer(question);
    if (session.lastAnswer === undefined) {
      session.terminal.warn('Cancelled.');
      this.isInterrupted = true;
    }
    return session.lastAnswer;
  }
}
