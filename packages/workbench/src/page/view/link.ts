import { type View, viewSchema } from './view.ts';

export type Link = { readonly view: View } | { readonly problem: string };

/** The fragment of a view's URL. Browsers do not send it to the server. */
export function linkTo(view: View): string {
  const bytes = new TextEncoder().encode(JSON.stringify(view, withoutEmptyLists));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return `#v1.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

export function openLink(fragment: string): Link {
  const [, version, payload = ''] = /^#v(\d+)\.(.*)$/s.exec(fragment) ?? [];
  if (Number(version) > 1) return { problem: 'This link was made by a later release of Cubewright.' };
  const parsed = viewSchema.safeParse(decode(payload));
  return parsed.success ? { view: parsed.data } : { problem: 'This link is damaged or cut short.' };
}

function decode(payload: string): unknown {
  try {
    const binary = atob(payload.replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch {
    return undefined;
  }
}

function withoutEmptyLists(_: string, value: unknown): unknown {
  return Array.isArray(value) && value.length === 0 ? undefined : value;
}
