import { type Case, sameCells } from './cases.ts';
import { cellsOf, type XmlaClient } from './xmla-client.ts';

export interface Stretch {
  readonly seconds: number;
  /** Of the right answers, in order of size. */
  readonly milliseconds: readonly number[];
  /** How often each error or wrong answer came. */
  readonly failures: ReadonlyMap<string, number>;
}

/** Has every client ask the cases in turn, with no pause, and checks every answer. */
export async function runLoad(
  clients: readonly XmlaClient[],
  cases: readonly Case[],
  seconds: number,
): Promise<Stretch> {
  const start = performance.now();
  const milliseconds: number[] = [];
  const failures = new Map<string, number>();
  // An answer with the same bytes as a right one is right. Not reading it again leaves the processor to the server.
  const rightAnswers = new Map<Case, Buffer>();

  async function ask(client: XmlaClient, asked: Case): Promise<void> {
    const sentAt = performance.now();
    const answer = await client.execute(asked.mdx);
    const took = performance.now() - sentAt;
    if (!rightAnswers.get(asked)?.equals(answer)) {
      if (!sameCells(cellsOf(answer), asked.cells)) throw new Error(`A wrong answer to: ${asked.mdx}`);
      rightAnswers.set(asked, answer);
    }
    milliseconds.push(took);
  }

  await Promise.all(
    clients.map(async (client, index) => {
      for (let turn = index; performance.now() - start < seconds * 1000; turn++) {
        await ask(client, cases[turn % cases.length]!).catch(({ message }: Error) => {
          failures.set(message, (failures.get(message) ?? 0) + 1);
        });
      }
    }),
  );
  return { seconds: (performance.now() - start) / 1000, milliseconds: milliseconds.sort((a, b) => a - b), failures };
}
