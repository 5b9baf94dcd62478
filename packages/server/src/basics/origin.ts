/** A scheme, a host and perhaps a port, as a browser writes them. There is no wildcard. */
export function isOrigin(text: string): boolean {
  return URL.canParse(text) && new URL(text).origin === text && !/[*;,]/.test(text);
}
