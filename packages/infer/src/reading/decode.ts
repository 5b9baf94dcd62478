import { isUtf8 } from 'node:buffer';
import { decodeAs } from '../basics/decode-bytes.ts';
import { quoted, type Reading, remembering } from './data-file.ts';
import type { Bytes } from './file-bytes.ts';
import { countLineEnds, type Text, wholeLines } from './lines.ts';

const WESTERN = 'windows-1252';
const OTHER_CODE_PAGES = [
  WESTERN,
  'windows-1250',
  'windows-1251',
  'windows-1253',
  'shift_jis',
  'gbk',
  'big5',
  'euc-kr',
];

// These read bytes as the characters of the same numbers.
const HIGH_BYTES = /[\x80-\xff]+/g;
const UTF8_LETTERS = /(?:[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})+/g;
/** Western text has its accents one or two at a time, in words of plain letters, and no signs inside its words. */
const NOT_WESTERN = new RegExp(
  [
    /[\x81-\x9f\xa1-\xff]{3,}/,
    /(?<![a-zA-Z\x80-\xff])[\xa1-\xaf\xb1-\xff]{2}(?![a-zA-Z])/,
    /[\x81\x83\x8d\x8f\x90\x9d]/,
    /[a-z][\xb3\xb9\xbe\xbf][a-z\xe0-\xff]|[\xa3\xaf][a-z\xe0-\xff]{2}/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

/** Where a run of bytes is, and the word that it is in. */
interface Example {
  readonly line: number;
  readonly word: Buffer;
}

/** A file that is Unicode is read as such, so that it may be saved again as UTF-8 whatever `encoding` says. */
export async function decode(bytes: Bytes, utf16: string | undefined, reading: Reading): Promise<Text> {
  const unicode = utf16 ?? ((await isAllUtf8(bytes)) ? 'utf-8' : undefined);
  if (unicode) return () => wholeLines(decoded(bytes, unicode));
  if (reading.file.encoding !== undefined) return decodeStrictly(bytes, reading.file.encoding, reading);

  const decodeRun = await guessCodePage(bytes, reading);
  return async function* () {
    for await (const raw of rawLines(bytes)) yield raw.replace(HIGH_BYTES, decodeRun);
  };
}

async function isAllUtf8(bytes: Bytes): Promise<boolean> {
  let rest: Buffer = Buffer.alloc(0);
  for await (const next of bytes()) {
    // A piece may end within a letter.
    const piece = rest.length > 0 ? Buffer.concat([rest, next]) : next;
    const end = piece.findLastIndex((byte) => byte < 0x80) + 1;
    if (!isUtf8(piece.subarray(0, end))) return false;
    rest = piece.subarray(end);
  }
  return isUtf8(rest);
}

async function* decoded(bytes: Bytes, encoding: string): AsyncIterable<string> {
  const decoder = new TextDecoder(encoding);
  for await (const piece of bytes()) yield decoder.decode(piece, { stream: true });
  yield decoder.decode();
}

/** Each byte as the character of the same number. */
function rawLines(bytes: Bytes): AsyncIterable<string> {
  async function* pieces(): AsyncIterable<string> {
    let isFirst = true;
    for await (const piece of bytes()) {
      yield isFirst ? piece.toString('latin1').replace(/^\xef\xbb\xbf/, '') : piece.toString('latin1');
      isFirst = false;
    }
  }
  return wholeLines(pieces());
}

/** Gives the way to read each run of high bytes. */
async function guessCodePage(bytes: Bytes, reading: Reading): Promise<(run: string) => string> {
  const counts = { runs: 0, broken: 0, foreign: 0 };
  let firstBroken: Example | undefined;
  let firstForeign: Example | undefined;
  let linesBefore = 0;
  for await (const raw of rawLines(bytes)) {
    const runs = raw.match(HIGH_BYTES) ?? [];
    const broken = runs.filter((run) => !isUtf8(bytesOf(run)));
    const foreign = raw.match(NOT_WESTERN) ?? [];
    counts.runs += runs.length;
    counts.broken += broken.length;
    counts.foreign += foreign.length;
    if (broken[0]) firstBroken ??= exampleOf(broken[0], raw, linesBefore);
    if (foreign[0]) firstForeign ??= exampleOf(foreign[0], raw, linesBefore);
    linesBefore += countLineEnds(raw);
  }

  const { line, word } = firstBroken!;
  if (counts.broken * 2 <= counts.runs) {
    reading.note(`It is UTF-8 with stray bytes, as in line ${line}. Those were read as ${WESTERN}.`);
    return remembering(decodeMixed);
  }
  if (counts.foreign * 20 < counts.broken) {
    const [western, other] = [quoted(decodeAs(word, WESTERN)), reading.setting('encoding', 'NAME')];
    reading.note(
      `Its encoding was taken for ${WESTERN}, which gives ${western} in line ${line}. If not, use ${other}.`,
    );
    return remembering((run) => decodeAs(bytesOf(run), isUtf8(bytesOf(run)) ? 'utf-8' : WESTERN));
  }

  const odd = firstForeign!;
  const choices = OTHER_CODE_PAGES.map((name) => `${name} ${quoted(decodeAs(odd.word, name))}`)
    .filter((choice) => !choice.includes('\ufffd'))
    .join(', ');
  const advice = `Use ${reading.setting('encoding', 'NAME')} with the one that reads right: ${choices}.`;
  throw reading.mistake(`It is not UTF-8, and does not say which encoding it has. ${advice}`, odd.line);
}

function decodeStrictly(bytes: Bytes, encoding: string, reading: Reading): Text {
  const label = encoding.replace(/^(cp|windows)-?(?=125\d$)/i, 'windows-');
  try {
    new TextDecoder(label);
  } catch {
    throw reading.mistake(`${quoted(encoding)} is not a known encoding. Some are: ${OTHER_CODE_PAGES.join(', ')}.`);
  }
  return async function* () {
    let line = 1;
    for await (const text of wholeLines(decoded(bytes, label))) {
      const fault = text.indexOf('\ufffd');
      line += countLineEnds(fault < 0 ? text : text.slice(0, fault));
      if (fault >= 0) throw reading.mistake(`It is not in the encoding ${encoding}.`, line);
      yield text;
    }
  };
}

function decodeMixed(run: string): string {
  let text = '';
  let end = 0;
  for (const { 0: letters, index } of run.matchAll(UTF8_LETTERS)) {
    text += decodeAs(bytesOf(run.slice(end, index)), WESTERN) + decodeAs(bytesOf(letters), 'utf-8');
    end = index + letters.length;
  }
  return text + decodeAs(bytesOf(run.slice(end)), WESTERN);
}

function exampleOf(run: string, raw: string, linesBefore: number): Example {
  const index = raw.indexOf(run);
  const before = /[^\s,;"|]*$/.exec(raw.slice(Math.max(0, index - 30), index))![0];
  const after = /^[^\n\t,;"|]*/.exec(raw.slice(index, index + 60))![0];
  return { line: linesBefore + countLineEnds(raw.slice(0, index)) + 1, word: bytesOf(before + after) };
}

function bytesOf(raw: string): Buffer {
  return Buffer.from(raw, 'latin1');
}
