import { utf16Of } from '@cubewright/infer/basics/internal';
import { decodeText } from '../config/read-file.ts';

/** Text in whole lines, as soon as each has come, so that a program can wait for an answer before it asks again. */
export async function* wholeLines(input: AsyncIterable<Uint8Array>): AsyncIterable<string> {
  let pending = Buffer.alloc(0);
  for await (const chunk of input) {
    pending = Buffer.concat([pending, chunk]);
    // In UTF-16 a byte is not a character, so that is read to its end.
    const end = utf16Of(pending) ? 0 : pending.lastIndexOf('\n') + 1;
    if (end === 0) continue;
    yield decodeText(pending.subarray(0, end)).replace(/\r?\n$/, '');
    pending = pending.subarray(end);
  }
  yield decodeText(pending);
}
