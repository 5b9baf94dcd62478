import { readdir, readFile } from 'node:fs/promises';
import { dirname, extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { pageHeaders, withFinalSlash } from './page-policy.ts';
import { RequestError } from './request-error.ts';
import { type Bytes, type Content, compress } from './respond.ts';

export interface PageOptions {
  readonly pageFolder?: string | URL | undefined;
  readonly embedOrigins?: readonly string[] | undefined;
}

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
};

/** An asset's name holds the hash of its content. */
const ASSET_HEADERS = { 'cache-control': 'private, max-age=31536000, immutable' };

/** The files of the page, read at the first request and compressed once. No path from a request reaches the disk. */
export class PageFiles {
  private files: ReadonlyMap<string, Content> | undefined;

  constructor(private readonly options: PageOptions) {}

  /** The page itself has the empty path. */
  async at(path: string): Promise<Content | undefined> {
    this.files ??= await readFiles(this.options.pageFolder).catch(() => {
      const message =
        'The files of the workbench page are missing. Build @cubewright/workbench or, in a bundled program, give pageFolder a copy of its dist/page.';
      throw new RequestError({ status: 500, code: 'CONFIG_PAGE_MISSING', message });
    });
    const file = this.files.get(path);
    if (file === undefined || path !== '') return file;
    return { ...file, headers: { ...file.headers, ...pageHeaders(this.options.embedOrigins) } };
  }
}

async function readFiles(given: string | URL = ownFolder()): Promise<Map<string, Content>> {
  const folder = typeof given === 'string' ? given : fileURLToPath(given);
  const page = withFinalSlash(await readFile(join(folder, 'index.html'), 'utf8'));
  const files = new Map([['', contentOf(Buffer.from(page), '.html', {})]]);
  for (const name of await readdir(join(folder, 'assets'))) {
    files.set(`assets/${name}`, contentOf(await readFile(join(folder, 'assets', name)), extname(name), ASSET_HEADERS));
  }
  return files;
}

/** The built page lies beside the built code. A bundler would take `new URL(…, import.meta.url)` for an import. */
function ownFolder(): string {
  const file = fileURLToPath(import.meta.url);
  return join(dirname(file), file.endsWith('.ts') ? '../../dist/page' : 'page');
}

function contentOf(bytes: Bytes, extension: string, headers: Content['headers']): Content {
  let compressed: Promise<Bytes> | undefined;
  return {
    bytes,
    compressed: () => (compressed ??= compress(bytes, 9)),
    headers: { ...headers, 'content-type': TYPES[extension] ?? 'application/octet-stream' },
  };
}
