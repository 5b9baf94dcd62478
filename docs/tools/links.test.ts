import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { anchorsOf, ROOT, readPages, relativeLinksOf } from './pages.ts';

const pages = readPages();
const anchors = new Map(pages.map((page) => [page.path, anchorsOf(page)]));

function resolves(from, link) {
  const [file, anchor] = decodeURI(link).split('#');
  const path = file === '' ? from : posix.join(posix.dirname(from), file);
  return anchor === undefined ? existsSync(join(ROOT, path)) : anchors.get(path)?.has(anchor);
}

test('every relative link leads to a file, and to a heading that it has', () => {
  const links = pages.flatMap((page) => relativeLinksOf(page).map((link) => [page.path, link]));
  expect(links).not.toEqual([]);
  expect(links.filter(([from, link]) => !resolves(from, link)).map((pair) => pair.join(': '))).toEqual([]);
});
