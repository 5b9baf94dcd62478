import { isUtf8 } from 'node:buffer';
import { decodeAs, utf16Of } from '../basics/decode-bytes.ts';
import { quoted, type Reading } from './data-file.ts';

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

/** A file that is Unicode is read as such, so that it may be saved again as UTF-8 whatever `encoding` says. */
export function decode(bytes: Buffer, reading: Reading): string {
  const utf16 = utf16Of(bytes);
  if (utf16) return decodeAs(bytes, utf16);
  if (isUtf8(bytes)) return decodeAs(bytes, 'utf-8');
  if (reading.file.encoding !== undefined) return decodeStrictly(bytes, reading.file.encoding, reading);

  const raw = bytes.toString('latin1').replace(/^\xef\xbb\xbf/, '');
  const runs = raw.match(HIGH_BYTES) ?? [];
  const broken = runs.filter((run) => !isUtf8(bytesOf(run)));
  const { line, word } = wordAround(raw, broken[0]!);
  const western = quoted(decodeAs(word, WESTERN));

  if (broken.length * 2 <= runs.length) {
    reading.note(`It is UTF-8 with stray bytes, as in line ${line}. Those were read as ${WESTERN}.`);
    return raw.replace(HIGH_BYTES, decodeMixed);
  }
  const foreign = raw.match(NOT_WESTERN) ?? [];
  if (foreign.length * 20 < broken.length) {
    const other = reading.setting('encoding', 'NAME');
    reading.note(
      `Its encoding was taken for ${WESTERN}, which gives ${western} in line ${line}. If not, use ${other}.`,
    );
    return raw.replace(HIGH_BYTES, (run) => decodeAs(bytesOf(run), isUtf8(bytesOf(run)) ? 'utf-8' : WESTERN));
  }

  const odd = wordAround(raw, foreign[0]!);
  const choices = OTHER_CODE_PAGES.map((name) => `${name} ${quoted(decodeAs(odd.word, name))}`)
    .filter((choice) => !choice.includes('\ufffd'))
    .join(', ');
  const advice = `Use ${reading.setting('encoding', 'NAME')} with the one that reads right: ${choices}.`;
  throw reading.mistake(`It is not UTF-8, and does not say which encoding it has. ${advice}`, odd.line);
}

function decodeStrictly(bytes: Buffer, encoding: string, reading: Reading): string {
  let text: string;
  try {
    text = decodeAs(bytes, encoding.replace(/^(cp|windows)-?(?=125\d$)/i, 'windows-'));
  } catch {
    throw reading.mistake(`${quoted(encoding)} is not a known encoding. Some are: ${OTHER_CODE_PAGES.join(', ')}.`);
  }
  const fault = text.indexOf('\ufffd');
  if (fault < 0) return text;
  throw reading.mistake(`It is not in the encoding ${encoding}.`, lineAt(text, fault));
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

function wordAround(raw: string, run: string): { line: number; word: Buffer } {
  const index = raw.indexOf(run);
  const before = /[^\s,;"|]*$/.exec(raw.slice(Math.max(0, index - 30), index))![0];
  const after = /^[^\r\n\t,;"|]*/.exec(raw.slice(index, index + 60))![0];
  return { line: lineAt(raw, index), word: bytesOf(before + after) };
}

function lineAt(text: string, index: number): number {
  return text.slice(0, index).split(/\r\n?|\n/).length;
}

function bytesOf(raw: string): Buffer {
  return Buffer.from(raw, 'latin1');
}
