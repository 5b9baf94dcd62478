import { type Opened, viewFromJson, viewToJson } from './stored.ts';
import type { View } from './view.ts';

/** The fragment of a view's URL. Browsers do not send it to the server. */
export function linkTo(view: View): string {
  const { version, ...json } = viewToJson(view);
  const bytes = new TextEncoder().encode(JSON.stringify(json));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return `#v${version}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

export function openLink(fragment: string): Opened {
  const [, version, payload = ''] = /^#v(\d+)\.(.*)$/s.exec(fragment) ?? [];
  return viewFromJson({ ...decode(payload), version: Number(version) }, 'link');
}

function decode(payload: string): object | undefined {
  try {
    const binary = atob(payload.replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch {
    return undefined;
  }
}
