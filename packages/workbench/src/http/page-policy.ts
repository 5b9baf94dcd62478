import { createHash } from 'node:crypto';
import { RequestError } from './request-error.ts';

/**
 * The page's addresses are relative, so they need the final slash of `/olap/`. A redirect cannot always add it: Express
 * and proxies hide its absence from the handler, and Next.js takes it away again. So the page adds it, before it loads anything.
 */
const FINAL_SLASH = `if (!location.pathname.endsWith('/')) {
  const url = new URL(location.href);
  url.pathname += '/';
  history.replaceState(history.state, '', url);
}`;

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  `script-src-elem 'self' 'sha256-${createHash('sha256').update(FINAL_SLASH).digest('base64')}'`,
  "style-src 'self'",
  "img-src 'self'",
  "connect-src 'self'",
  // The xlsx writer compresses large files in a worker that it makes itself.
  'worker-src blob:',
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

export function withFinalSlash(html: string): string {
  return html.replace('<title>', `<script>${FINAL_SLASH}</script>\n<title>`);
}

export function pageHeaders(embedOrigins: readonly string[] = []): Record<string, string> {
  const wrong = embedOrigins.find((origin) => !/^https?:\/\/([\w.-]+|\[[\da-f:]+\])(:\d+)?$/.test(origin));
  if (wrong !== undefined) {
    const message = `embedOrigins has ${JSON.stringify(wrong)}, which is not an origin such as https://app.example.com.`;
    throw new RequestError({ status: 500, code: 'CONFIG_INVALID', message });
  }
  return {
    'cache-control': 'private, no-cache',
    'referrer-policy': 'no-referrer',
    'content-security-policy': `${POLICY}; frame-ancestors ${["'self'", ...embedOrigins].join(' ')}`,
  };
}
