import { createHash } from 'node:crypto';

export interface Page {
  readonly title: string;
  readonly text: string;
  /** That of an error, for the user to quote. */
  readonly code?: string | undefined;
  readonly link?: { readonly text: string; readonly url: string } | undefined;
  /** It must be a constant: no text of a request belongs in it. */
  readonly script?: string;
}

const STYLE = `:root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif }
main { max-width: 32rem; margin: 20vh auto; padding: 0 1rem }
h1 { font-size: 1.5rem }
code { color: GrayText }`;

/** Whether a person will look at the answer: a browser asks so for a page, and not for a script's calls. */
export function wantsPage({ method, headers }: Request): boolean {
  return (method === 'GET' || method === 'HEAD') && /^text\/html\b/i.test(headers.get('accept') ?? '');
}

/** A small page that needs no file, as whoever sees it may not be let in. */
export function pageResponse(page: Page, status: number, given: ResponseInit['headers'] = {}): Response {
  const { title, text, code, link, script } = page;
  const html = [
    '<!doctype html><html lang="en"><meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${escaped(title)} · Cubewright</title><style>${STYLE}</style>`,
    `<main><h1>${escaped(title)}</h1><p>${escaped(text)}</p>`,
    code ? `<p><code>${escaped(code)}</code></p>` : '',
    link ? `<p><a href="${escaped(link.url)}">${escaped(link.text)}</a></p>` : '',
    '</main>',
    script ? `<script>${script}</script>` : '',
  ];
  const policy = [
    "default-src 'none'",
    `style-src ${sourceOf(STYLE)}`,
    ...(script ? [`script-src ${sourceOf(script)}`] : []),
  ];
  const headers = new Headers(given);
  headers.set('content-type', 'text/html; charset=utf-8');
  headers.set('content-security-policy', policy.join('; '));
  headers.set('cache-control', 'no-store');
  headers.set('referrer-policy', 'no-referrer');
  return new Response(html.join('\n'), { status, headers });
}

function escaped(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function sourceOf(inline: string): string {
  return `'sha256-${createHash('sha256').update(inline).digest('base64')}'`;
}
