import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT: string = fileURLToPath(new URL('../..', import.meta.url));

const NOT_WRITTEN_HERE = /^(\..*|node_modules|dist|bundle|reference|coverage|CHANGELOG\.md)$/;
const FENCED = /^( *)```(.*)\n([\s\S]*?)^\1```$/gm;

export interface Page {
  /** From the root of the repository. */
  path: string;
  text: string;
}

export interface Block {
  path: string;
  line: number;
  code: string;
}

/** Every Markdown page under a folder of the repository. */
export function readPages(folder: string = '.'): Page[] {
  return readdirSync(join(ROOT, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = posix.join(folder, entry.name);
    if (NOT_WRITTEN_HERE.test(entry.name)) return [];
    if (entry.isDirectory()) return readPages(path);
    return path.endsWith('.md') ? { path, text: readFileSync(join(ROOT, path), 'utf8').replaceAll('\r\n', '\n') } : [];
  });
}

/** The blocks whose fence says exactly `label`, so `ts` leaves out `ts fragment`. */
export function blocksOf({ path, text }: Page, label: string): Block[] {
  return [...text.matchAll(FENCED)]
    .filter((match) => match[2]!.trim() === label)
    .map((match) => ({ path, line: text.slice(0, match.index).split('\n').length, code: match[3]! }));
}

/** The targets of the links and images that stay within the repository. */
export function relativeLinksOf({ text }: Page): string[] {
  const prose = text.replace(FENCED, '').replace(/`[^`\n]*`/g, '');
  const targets = [...prose.matchAll(/\]\(([^)\s]+)\)/g)].map((match) => match[1]!);
  return targets.filter((target) => !/^[a-z]+:/.test(target));
}

/** The explicit anchors, and those that GitHub gives to headings. */
export function anchorsOf({ text }: Page): Set<string> {
  const prose = text.replace(FENCED, '');
  const anchors = new Set([...prose.matchAll(/<a id="([^"]+)">/g)].map((match) => match[1]!));
  for (const [, heading] of prose.matchAll(/^#+ (.*)$/gm)) {
    const slug = heading!
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-');
    let anchor = slug;
    for (let repeat = 1; anchors.has(anchor); repeat++) anchor = `${slug}-${repeat}`;
    anchors.add(anchor);
  }
  return anchors;
}
