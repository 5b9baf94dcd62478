import { readdir, readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { RequestError } from './request-error.ts';
import { type Bytes, type Content, compress } from './respond.ts';

/** The built page lies beside the built code. */
const FOLDER = new URL(import.meta.url.endsWith('.ts') ? '../../dist/page/' : './page/', import.meta.url);

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
};

const PAGE_HEADERS = {
  'cache-control': 'private, no-cache',
  'referrer-policy': 'no-referrer',
  'content-security-policy': [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "img-src 'self'",
    "connect-src 'self'",
    // The xlsx writer compresses large files in a worker that it makes itself.
    'worker-src blob:',
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'self'",
  ].join('; '),
};

/** An asset's name holds the hash of its content. */
const ASSET_HEADERS = { 'cache-control': 'private, max-age=31536000, immutable' };

/** The files of the page, read at the first request and compressed once. No path from a request reaches the disk. */
export class PageFiles {
  private files: ReadonlyMap<string, Content> | undefined;

  /** The page itself has the empty path. */
  async at(path: string): Promise<Content | undefined> {
    this.files ??= await readFiles();
    return this.files.get(path === '' ? 'index.html' : path);
  }
}

async function readFiles(): Promise<Map<string, Content>> {
  const assets = await readdir(new URL('assets', FOLDER)).catch(() => {
    const message = 'The files of the workbench page are missing: build @cubewright/workbench.';
    throw new RequestError({ status: 500, code: 'CONFIG_PAGE_MISSING', message });
  });
  const entries = [
    fileAt('index.html', PAGE_HEADERS),
    ...assets.map((name) => fileAt(`assets/${name}`, ASSET_HEADERS)),
  ];
  return new Map(await Promise.all(entries));
}

async function fileAt(path: string, headers: Content['headers']): Promise<[string, Content]> {
  const bytes = await readFile(new URL(path, FOLDER));
  let compressed: Promise<Bytes> | undefined;
  return [
    path,
    {
      bytes,
      compressed: () => (compressed ??= compress(bytes, 9)),
      headers: { ...headers, 'content-type': TYPES[extname(path)] ?? 'application/octet-stream' },
    },
  ];
}
